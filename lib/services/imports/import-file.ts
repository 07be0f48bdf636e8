import {
  dataRevision,
  readTransaction,
  trialTransaction,
  writeTransaction,
} from "@/db/transactions";
import { storageTrouble } from "@/db/trouble";
import { parse, ProblemError } from "@/lib/engine/model/problems";
import { FileError, Question } from "@/lib/exchange/errors";
import { readFile, type ReadFile } from "@/lib/exchange/read-file";
import { columnPosition } from "@/lib/exchange/sheet";
import { recordAudit } from "../core/audit";
import { Refusal } from "../core/result";
import { authorize, type Caller } from "../core/service";
import { forgetDraft } from "../setup/load-draft";
import { addsToDictionary } from "./new-fields";
import { importOptionsSchema, type ImportInput, type ImportOptions } from "./options";
import { planFile } from "./plan-file";
import type { ImportPlanner } from "./planner";
import { prepareFile } from "./prepare-file";
import { RefusedRows } from "./refused-rows";
import { remember } from "./remembered";
import { blankReport, type ImportReport, type Progress } from "./report";

type OnProgress = (progress: Progress) => void;

function commit(planner: ImportPlanner, report: ImportReport): void {
  const { kind, tables, options } = planner.input;
  const { reviewed = report.fingerprint, fileName } = options;
  const { added, changed, removed, also, refused } = report.counts;

  if (reviewed !== report.fingerprint)
    throw new FileError(
      "Something changed while you were reviewing, so nothing was imported. Check the file again.",
    );

  if (added + changed + removed + also > 0) {
    planner.write();
    recordAudit(planner.caller, {
      subject: `import:${kind.code}`,
      summary: `Imported ${fileName || "a file"} as ${kind.name}: ${added} added, ${changed} changed, ${removed} removed${refused > 0 ? `, ${refused} refused and left out` : ""}`,
      changes: report.entries.changed.map(({ title, text }) => ({ label: title, after: text })),
    });
  }

  const first = tables.find(Boolean);
  if (first) report.isRemembered = remember(planner.caller.db, kind, first.matched, options);
  report.committed = true;
}

interface Planned {
  planner: ImportPlanner;
  refused: RefusedRows;
}

function plan(
  caller: Caller,
  file: ReadFile,
  given: ImportOptions,
  report: ImportReport,
  onProgress: OnProgress,
): Planned {
  const prepared = prepareFile(caller, file, given, report);
  const tables = prepared.tables.filter((table) => table !== undefined);
  const refused = new RefusedRows(tables);

  refused.requireFits(given.refusedAs);
  const planner = planFile({ ...prepared, caller, report, onProgress, json: file.json }, refused);

  for (const match of report.table?.matches ?? [])
    match.refused = [...(tables[0]?.refusedValues.get(columnPosition(match.letter)) ?? [])];

  return { planner, refused };
}

/** Then it plans with the lock held, so that a steady feed cannot keep an import out for ever. */
const MOST_PLANS_WITHOUT_LOCK = 2;

/**
 * Planning takes the longest, so it is done without the write lock. If something that a plan may
 * rest on is written meanwhile, it is made again. Orders that commit change nothing that an import reads.
 */
function planAndCommit(
  caller: Caller,
  options: ImportOptions,
  report: ImportReport,
  makePlan: () => Planned,
): Planned {
  const { db } = caller;
  const blank = structuredClone(report);

  const isWanted = (): boolean => options.commit && report.isSound;
  const edits = (): number => dataRevision(db, { exceptCalls: true });

  function planAfresh(): Planned {
    Object.assign(report, structuredClone(blank));
    return makePlan();
  }

  function inOneGo(): Planned {
    const planned = planAfresh();

    if (isWanted()) commit(planned.planner, report);
    return planned;
  }

  // New fields have to be there for the rows to be checked, and go again unless the rows go in.
  if (addsToDictionary(options)) {
    authorize(caller, "administer");

    try {
      return trialTransaction(db, inOneGo, () => report.committed);
    } finally {
      forgetDraft(db);
    }
  }

  for (let attempt = 0; attempt < MOST_PLANS_WITHOUT_LOCK; attempt++) {
    const [revision, planned] = readTransaction(db, () => [edits(), planAfresh()] as const);

    if (!isWanted()) return planned;

    planned.planner.stage();

    // The transaction itself has raised the revision by one.
    writeTransaction(db, () => edits() === revision + 1 && commit(planned.planner, report));
    if (report.committed) return planned;
  }

  return writeTransaction(db, inOneGo);
}

/**
 * Reads a file, checks all of it and, if asked to commit and nothing stands in the way, writes it in
 * one transaction. Whatever goes wrong with the file is in the report.
 */
export async function importFile(
  caller: Caller,
  bytes: Buffer,
  input: ImportInput,
  onProgress: OnProgress = () => {},
): Promise<ImportReport> {
  const report = blankReport();

  try {
    authorize(caller, "edit");
    const options = parse(importOptionsSchema, input);

    onProgress({ stage: "reading", share: 0 });
    const file = await readFile(bytes, options);

    report.file = { format: file.format, encoding: file.encoding, separator: file.separator };
    report.notices.push(...file.doubts);

    const { refused } = planAndCommit(caller, options, report, () =>
      plan(caller, file, options, report, onProgress),
    );

    if (options.refusedAs)
      report.refusedFile = (await refused.write(options.refusedAs, file.separator)).toString(
        "base64",
      );
    return report;
  } catch (error) {
    const isRefusal =
      error instanceof FileError || error instanceof Refusal || error instanceof ProblemError;
    const text = isRefusal ? error.message : storageTrouble(error);
    if (text === undefined) throw error;

    const { counts, entries, losses, committed, isSound } = blankReport();
    const question = error instanceof Question && { option: error.option, choices: error.choices };

    return {
      ...report,
      counts,
      entries,
      losses,
      committed,
      isSound,
      problem: { text, ...question },
    };
  }
}
