import type { Question } from "@/lib/exchange/errors";
import type { FileFacts } from "@/lib/exchange/read-file";
import type { Outcome, ReportEntry } from "@/lib/exchange/report-wording";
import type { KindView } from "./kind";
import type { ImportInput } from "./options";
import type { TableView } from "./table-view";

interface Tally {
  name: string;
  count: number;
}

/** What an import made of a file, as far as it got. */
export interface ImportReport {
  file?: FileFacts;
  kind?: KindView;
  table?: TableView;
  /** What was taken from the last file with these headings. */
  recalled?: ImportInput;
  notices: string[];
  /** Why it got no further. With `choices`, that is a question for an option to answer. */
  problem?: { text: string; option?: Question["option"]; choices?: Record<string, string> };
  /** Whether a row was refused for naming a record that is not there. */
  hasUnknown: boolean;
  /** By object: how many records it makes, or could make, of those that are not there. */
  missingRecords: Tally[];
  /** Whether a cell says NULL, or the like. */
  hasNulls: boolean;
  /** By field: in how many rows a change takes something away. */
  losses: Tally[];
  counts: Record<Outcome, number>;
  /** The first of each outcome. */
  entries: Record<Outcome, ReportEntry[]>;
  fingerprint?: string;
  /** Whether it can go in: nothing is refused, or all that is has been left out. */
  isSound: boolean;
  committed: boolean;
  /** Whether choices were kept for the next file with these headings. */
  isRemembered?: boolean;
  /** The refused rows as a file in Base64, if that was asked for. */
  refusedFile?: string;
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
    missingRecords: [],
    hasNulls: false,
    losses: [],
    isSound: false,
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
