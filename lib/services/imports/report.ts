import type { Question } from "@/lib/exchange/errors";
import type { Guess } from "@/lib/exchange/guesses";
import type { FileFacts } from "@/lib/exchange/read-file";
import type { Outcome, ReportEntry } from "@/lib/exchange/report-wording";
import type { KindView } from "./kind";

export interface ColumnMatch extends Guess {
  letter: string;
  heading: string;
  example: string;
  /** The name of the column that it is read as. */
  column?: string;
}

/** What an import made of a file, as far as it got. */
export interface ImportReport {
  file?: FileFacts;
  kind?: KindView;
  table?: {
    sheets: string[];
    sheet: string;
    headerRow: number;
    matches: ColumnMatch[];
    columns: string[];
  };
  notices: string[];
  /** Why it got no further. With `choices`, that is a question for an option to answer. */
  problem?: { text: string; option?: Question["option"]; choices?: Record<string, string> };
  /** Whether a row was refused for naming a record that is not there. */
  hasUnknown: boolean;
  counts: Record<Outcome, number>;
  /** The first of each outcome. */
  entries: Record<Outcome, ReportEntry[]>;
  fingerprint?: string;
  committed: boolean;
}

export interface Progress {
  stage: "reading" | "checking" | "saving";
  /** From 0 to 1. */
  share: number;
}

export function blankReport(): ImportReport {
  return {
    notices: [],
    hasUnknown: false,
    counts: { refused: 0, added: 0, changed: 0, removed: 0, also: 0, skipped: 0, unchanged: 0 },
    entries: {
      refused: [],
      added: [],
      changed: [],
      removed: [],
      also: [],
      skipped: [],
      unchanged: [],
    },
    committed: false,
  };
}
