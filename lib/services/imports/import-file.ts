import { readTransaction, writeTransaction } from "@/db/connection";
import { storageTrouble } from "@/db/trouble";
import { parse, ProblemError } from "@/lib/engine/model/problems";
import { quote } from "@/lib/engine/model/values";
import { headingKey, type Matched } from "@/lib/exchange/columns";
import { FileError, Question } from "@/lib/exchange/errors";
import { guessAt, guessNotices } from "@/lib/exchange/guesses";
import { readFile, type ReadFile } from "@/lib/exchange/read-file";
import { columnLetters, type Sheet } from "@/lib/exchange/sheet";
import { Table } from "@/lib/exchange/table";
import { recordAudit } from "../core/audit";
import { Refusal } from "../core/result";
import { authorize, type Caller } from "../core/service";
import { loadDraft } from "../setup/load-draft";
import { viewOf, type Kind } from "./kind";
import { findKind, kindsOf } from "./kinds";
import { importOptionsSchema, type ImportInput, type ImportOptions } from "./options";
import { ImportPlanner } from "./planner";
import { matchSheets, recognize } from "./recognize";
import { blankReport, type ImportReport, type Progress } from "./report";

type OnProgress = (progress: Progress) => void;

function tableView(matched: Matched, all: Sheet[]): ImportReport["table"] {
  const { sheet, layout, headerRow, headings, columns } = matched;
  const firstRows = sheet.rows.slice(headerRow + 1, headerRow + 50);

  const matches = headings.map((heading, position) => ({
    letter: columnLetters(position),
    heading: heading.slice(0, 120),
    example: String(
      firstRows.map((row) => row[position] ?? "").find((cell) => cell !== "") ?? "",
    ).slice(0, 120),
    column: columns[position]?.ignored ? undefined : columns[position]?.name,
    ...guessAt(matched, position),
  }));

  return {
    sheets: all.map(({ name }) => name),
    sheet: sheet.name,
    headerRow: headerRow + 1,
    matches: matches.filter(({ heading, example }) => heading || example),
    columns: layout.columns.filter(({ ignored }) => !ignored).map(({ name }) => name),
  };
}

/** Says what of the file is not read, so that a misspelled heading does not pass unseen. */
function noticesOf(matched: Matched[], sheets: Sheet[]): string[] {
  const columns = matched.flatMap(({ headings, columns: found, layout }) =>
    headings.filter(
      (heading, position) =>
        heading && !found[position] && !layout.ignores?.test(headingKey(heading)),
    ),
  );
  const others = sheets.filter(
    (sheet) => sheet.rows.length > 0 && matched.every((each) => each.sheet !== sheet),
  );

  return [
    ...(columns.length > 0
      ? [`Columns that are not imported: ${columns.map(quote).join(", ")}.`]
      : []),
    ...(others.length > 0
      ? [`Sheets that are not imported: ${others.map(({ name }) => quote(name)).join(", ")}.`]
      : []),
  ];
}

function tablesOf(
  kind: Kind,
  file: ReadFile,
  options: ImportOptions,
  report: ImportReport,
): (Table | undefined)[] {
  if ((file.format === "json") !== (kind.layouts.length === 0)) {
    throw new FileError(
      file.format === "json"
        ? "JSON is for the whole setup. Give anything else as CSV or Excel."
        : "The whole setup comes as JSON, as it is exported.",
    );
  }

  const matched = matchSheets(kind, file.sheets, options);
  const found = matched.filter((each) => each !== undefined);

  if (found[0]) report.table = tableView(found[0], file.sheets);
  else if (file.format !== "json") throw new FileError("The file is empty.");

  report.notices.push(...found.flatMap(guessNotices), ...noticesOf(found, file.sheets));
  return matched.map((each) => each && new Table(each, { ...options, separator: file.separator }));
}

function commit(planner: ImportPlanner, kind: Kind, report: ImportReport): void {
  const { reviewed = report.fingerprint, fileName } = planner.options;
  const { added, changed, removed, also } = report.counts;

  if (reviewed !== report.fingerprint)
    throw new FileError(
      "Something changed while you were reviewing, so nothing was imported. Check the file again.",
    );

  if (added + changed + removed + also > 0) {
    planner.write();
    recordAudit(planner.caller, {
      subject: `import:${kind.code}`,
      summary: `Imported ${fileName || "a file"} as ${kind.name}: ${added} added, ${changed} changed, ${removed} removed`,
      after: report.entries.changed.slice(0, 200),
    });
  }
}

function run(
  caller: Caller,
  file: ReadFile,
  options: ImportOptions,
  report: ImportReport,
  onProgress: OnProgress,
): void {
  const kinds = kindsOf(loadDraft(caller));
  const kind =
    options.as === undefined
      ? recognize(kinds, file, options.fileName)
      : findKind(kinds, options.as);

  report.kind = viewOf(kind);
  if (options.replace && !kind.replaces)
    throw new FileError(`An import of ${kind.name} cannot replace what is there.`);

  const planner = new ImportPlanner({
    caller,
    kind,
    options,
    report,
    onProgress,
    json: file.json,
    tables: tablesOf(kind, file, options, report),
  });
  kind.plan(planner);

  report.fingerprint = planner.fingerprint;
  if (options.commit && !planner.isRefused) commit(planner, kind, report);
}

/**
 * Reads a file, checks all of it and, if asked to commit and nothing is refused, writes all of it in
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

    (options.commit ? writeTransaction : readTransaction)(caller.db, () =>
      run(caller, file, options, report, onProgress),
    );
    return { ...report, committed: options.commit && report.counts.refused === 0 };
  } catch (error) {
    const isRefusal =
      error instanceof FileError || error instanceof Refusal || error instanceof ProblemError;
    const text = isRefusal ? error.message : storageTrouble(error);
    if (text === undefined) throw error;

    const { counts, entries } = blankReport();
    const question = error instanceof Question && { option: error.option, choices: error.choices };

    return { ...report, counts, entries, problem: { text, ...question } };
  }
}
