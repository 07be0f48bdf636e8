import { createHash } from "node:crypto";
import { count, desc, sum } from "drizzle-orm";
import { auditEntries } from "@/db/schema/audit";
import { sequences } from "@/db/schema/data";
import { limitUses } from "@/db/schema/pricing-data";
import { perDatabase } from "@/db/statements";
import { RecentlyUsed } from "@/lib/engine/model/recently-used";
import { previewContext } from "../../core/preview-context";
import type { Caller } from "../../core/service";
import { liveData } from "../../data/live-data";
import { loadDraft } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";
import { replayDocument, startOf, type Replay } from "./replay";
import type { PreviewEdit, PreviewRequest } from "./request";

const MOST_KEPT = 8;
const MOST_LINES = 200;

export interface KnownReplay extends Replay {
  /** The same for as long as one person asks the same, and nothing has been written. */
  fingerprint: string;
}

const memory = perDatabase((db) => ({
  replays: new RecentlyUsed<Replay>(MOST_KEPT),
  lastWrite: db
    .select({ id: auditEntries.id })
    .from(auditEntries)
    .orderBy(desc(auditEntries.id))
    .limit(1)
    .prepare(),
  numbering: db
    .select({ total: sum(sequences.next) })
    .from(sequences)
    .prepare(),
  limits: db
    .select({ count: count(), total: sum(limitUses.amount) })
    .from(limitUses)
    .prepare(),
}));

/**
 * As `replay`, less its `requests`. It goes on from the replay before the last edit, if that is
 * still at hand and nothing has been written since. Each write that a rule can see is audited,
 * draws a number or uses a limit.
 */
export function cachedReplay(
  caller: Caller,
  request: PreviewRequest & { trace?: boolean },
): KnownReplay {
  const { replays, lastWrite, numbering, limits } = memory(caller.db);
  const { edits, context, ...rest } = request;

  const written = [lastWrite.get(), numbering.get(), limits.get()];
  const world = [written, previewContext(caller, context), rest];
  const fingerprintOf = (made: PreviewEdit[]): string =>
    createHash("sha256")
      .update(JSON.stringify([caller.actor.id, world, made]))
      .digest("hex");

  const earlier = edits.length > 0 ? replays.get(fingerprintOf(edits.slice(0, -1))) : undefined;

  const live = request.setup === "live" ? loadLive(caller) : undefined;
  const made = replayDocument(
    caller,
    startOf(caller, request),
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
