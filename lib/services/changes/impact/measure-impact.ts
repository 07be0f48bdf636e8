import { valueOrThrow } from "../../core/result";
import type { Caller } from "../../core/service";
import { getStatus } from "../../setup/status";
import { replayBatch } from "./replay-documents";
import { addToImpact, headlineOf, movesOf, NO_IMPACT, type Impact } from "./summary";

export interface ImpactReport extends Omit<Impact, "byName" | "byCurrency"> {
  /** The draft and the release that were compared, and the day if one was chosen. */
  between: { revision: number; release: number; day?: string };
  headline: string;
  moves?: string;
}

/** Replays every sample and past document on live and on the draft. */
export function measureImpact(
  caller: Caller,
  { day }: { day?: string },
  onProgress: (share: number) => void,
): ImpactReport {
  const { revision, release } = getStatus(caller);
  const between = { revision, release, day };
  let impact = NO_IMPACT;

  for (;;) {
    const { total, documents } = valueOrThrow(
      replayBatch(caller, { ...between, position: impact.replayed }),
    );
    if (documents.length === 0) break;

    impact = addToImpact(impact, documents);
    onProgress(impact.replayed / total);
  }

  const { byName, byCurrency, ...report } = impact;
  return { ...report, between, headline: headlineOf(impact), moves: movesOf(impact) };
}
