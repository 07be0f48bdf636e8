import { defineQuery } from "../core/service";
import { differences } from "./differences";
import { loadDraft } from "./load-draft";
import { loadLive } from "./load-live";

export interface Status {
  release: number;
  /** The draft's. */
  revision: number;
  changesNotLive: number;
}

export const getStatus = defineQuery((caller): Status => ({
  release: loadLive(caller).release.number,
  revision: loadDraft(caller).revision,
  changesNotLive: differences(caller).length,
}));
