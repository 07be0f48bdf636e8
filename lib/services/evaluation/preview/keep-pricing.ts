import { setTimeout } from "node:timers/promises";
import { writeIfFree } from "@/db/locks";
import type { Context } from "@/lib/engine/model/context";
import type { Caller } from "../../core/service";
import { loadDraft } from "../../setup/load-draft";
import { keepRequest, lineNames, requestToKeep } from "../pricing/keep-request";
import type { KnownReplay } from "./cached-replay";

/** In milliseconds. Together they outlast all but a large import. */
const PAUSES = [50, 200, 1000, 4000];

/** For the Request Viewer. A preview waits neither for the disk nor for another writer. */
export function keepPricing(caller: Caller, shown: KnownReplay, context: Context): void {
  const { named, type, pricing: result, state, name, release, fingerprint } = shown;
  if (!result) return;

  const controls = {
    requestType: type.requestType ?? "",
    context,
    commit: false,
    ...(release === undefined ? { revision: loadDraft(caller).revision } : { release }),
    lineNames: lineNames(named, state.lines),
  };
  const call = { subject: `Preview of ${name}`, fingerprint, controls, result };
  const keep = (): boolean =>
    writeIfFree(caller.db, () => keepRequest(caller.db, requestToKeep(caller, named, call)));

  async function keepWhenFree(): Promise<void> {
    for (const pause of PAUSES) {
      if (keep()) return;
      await setTimeout(pause);
    }
    keep();
  }

  if (caller.afterAnswer) caller.afterAnswer(keepWhenFree);
  else keep();
}
