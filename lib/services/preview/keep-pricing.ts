import { writeIfFree } from "@/db/connection";
import type { Context } from "@/lib/engine/model/context";
import type { Caller } from "../core/service";
import { loadDraft } from "../draft/load-draft";
import { keepRequest, lineNames } from "../pricing/requests/keep-request";
import type { KnownReplay } from "./replay-on";

/** For the Request Viewer. A preview waits neither for the disk nor for another writer. */
export function keepPricing(caller: Caller, shown: KnownReplay, context: Context): void {
  const { words, type, pricing: result, state, name, release, fingerprint } = shown;
  if (!result) return;

  const controls = {
    requestType: type.requestType ?? "",
    context,
    commit: false,
    ...(release === undefined ? { revision: loadDraft(caller).revision } : { release }),
    lineNames: lineNames(words, state.lines),
  };
  const call = { subject: `Preview of ${name}`, fingerprint, controls, result };
  const keep = (): void => writeIfFree(caller.db, () => keepRequest(caller, words, call));

  if (caller.afterAnswer) caller.afterAnswer(keep);
  else keep();
}
