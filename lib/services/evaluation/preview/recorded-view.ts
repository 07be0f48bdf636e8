import type { Value } from "@/lib/engine/model/values";
import type { Recorded } from "../past/past-documents";
import { formatRecorded, isAsRecorded } from "../past/recorded-amounts";
import type { PreviewEdit } from "./request";

/** What a past document ended up with, and whether the rules give the same. */
export interface RecordedView {
  text: string;
  matches: boolean;
}

/** The recorded lines that are still there, so that each stays beside its own line. */
export function recordedLines(
  recorded: Recorded | undefined,
  edits: PreviewEdit[],
): Recorded["lines"] {
  return edits.reduce((lines, edit) => {
    const { line, payment } = edit.action === "remove" ? edit.target : {};
    return line === undefined || payment !== undefined ? lines : lines.toSpliced(line, 1);
  }, recorded?.lines ?? []);
}

export function recordedValue(
  recorded: Value | undefined,
  given: Value,
  say: (value: Value) => string,
): RecordedView | undefined {
  return recorded === undefined ? undefined : { text: say(recorded), matches: recorded === given };
}

export function recordedAmount(
  recorded: string | undefined,
  given: string | null | undefined,
): RecordedView | undefined {
  if (recorded === undefined) return undefined;
  return { text: formatRecorded(recorded), matches: isAsRecorded(recorded, given) };
}
