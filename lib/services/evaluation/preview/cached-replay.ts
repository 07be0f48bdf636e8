import { createHash } from "node:crypto";
import { perDatabase } from "@/db/statements";
import { dataRevision } from "@/db/transactions";
import { RecentlyUsed } from "@/lib/engine/model/recently-used";
import { previewContext } from "../../core/preview-context";
import type { Caller } from "../../core/service";
import { liveData } from "../../data/live-data";
import { loadDraft } from "../../setup/load-draft";
import { releaseFor, replayDocument, startOf, type Replay } from "./replay";
import type { PreviewEdit, PreviewRequest } from "./request";

const MOST_KEPT = 8;
const MOST_LINES = 200;

export interface KnownReplay extends Replay {
  /** The same for as long as one person asks the same, and nothing has been written. */
  fingerprint: string;
}

const recentReplays = perDatabase(() => new RecentlyUsed<Replay>(MOST_KEPT));

/**
 * As `replayPreview`, without its `requests`. If the replay before the last edit is still at hand,
 * and nothing has been written since, only that edit is made.
 */
export function cachedReplay(
  caller: Caller,
  request: PreviewRequest & { trace?: boolean },
): KnownReplay {
  const replays = recentReplays(caller.db);
  const { edits, context, ...rest } = request;

  const world = [dataRevision(caller.db), previewContext(caller, context), context.today, rest];
  const fingerprintOf = (made: PreviewEdit[]): string =>
    createHash("sha256")
      .update(JSON.stringify([caller.actor.id, world, made]))
      .digest("hex");

  const earlier = edits.length > 0 ? replays.get(fingerprintOf(edits.slice(0, -1))) : undefined;

  const start = startOf(caller, request);
  const live = releaseFor(caller, request, start);
  const made = replayDocument(
    caller,
    start,
    request,
    live ?? loadDraft(caller),
    liveData(caller.db),
    earlier,
  );
  const fingerprint = fingerprintOf(edits);
  const replay = { ...made, release: live?.release.number, requests: [], fingerprint };

  if (replay.state.lines.length <= MOST_LINES) replays.set(fingerprint, replay);
  return replay;
}
