import { listWording } from "@/lib/engine/model/wording";
import type { Matched } from "@/lib/exchange/columns";
import { FileError } from "@/lib/exchange/errors";
import { columnCalled, meaningsOf } from "@/lib/exchange/meanings";
import type { ReadFile } from "@/lib/exchange/read-file";
import type { ReportEntry } from "@/lib/exchange/report-wording";
import { columnPosition } from "@/lib/exchange/sheet";
import { Table } from "@/lib/exchange/table";
import { may } from "../core/actor";
import type { Caller } from "../core/service";
import { loadDraft } from "../setup/load-draft";
import { viewOf, type Kind } from "./kind";
import { findKind, kindsOf } from "./kinds";
import { DictionaryAdditions } from "./new-fields";
import type { ImportOptions } from "./options";
import { proposeField } from "./propose-field";
import { isRecognized, matchSheets, recognize } from "./recognize";
import { recall, withRecalled } from "./remembered";
import type { ImportReport } from "./report";
import { noticesOf, tableView, type TableView } from "./table-view";

/** A file with all that is chosen, remembered or detected about it, ready for its rows to be read. */
export interface Prepared {
  kind: Kind;
  options: ImportOptions;
  tables: (Table | undefined)[];
  /** What has been added to the dictionary for it. */
  additions: ReportEntry[];
}

function settleKind(
  caller: Caller,
  file: ReadFile,
  given: ImportOptions,
  report: ImportReport,
): Pick<Prepared, "kind" | "options"> & { unsure: string[] } {
  const kinds = kindsOf(loadDraft(caller));
  const asked = given.as === undefined ? undefined : findKind(kinds, given.as);
  const recalled = given.fresh
    ? undefined
    : recall(caller.db, asked ? [asked] : kinds, file, given);

  if (!recalled)
    return { kind: asked ?? recognize(kinds, file, given.fileName), options: given, unsure: [] };

  const { kind, choices, unsure } = recalled;
  const isNews = Object.values(choices).some(Boolean) || unsure.length > 0;

  if (isNews || (!asked && !isRecognized(kind, kinds, file, given.fileName)))
    report.recalled = { as: kind.code, ...choices };
  return { kind, options: withRecalled(given, recalled), unsure };
}

function showTable(
  caller: Caller,
  kind: Kind,
  found: Matched[],
  file: ReadFile,
  report: ImportReport,
): void {
  const [first] = found;
  if (!first) return;

  report.table = tableView(first, file.sheets);
  report.notices.push(...noticesOf(found, file.sheets));
  if (!may(caller.actor, "administer")) return;

  const { objects } = loadDraft(caller).setup;

  for (const match of report.table.matches.filter(({ column }) => !column))
    match.proposal = proposeField(kind, objects, first, columnPosition(match.letter));
}

export function prepareFile(
  caller: Caller,
  file: ReadFile,
  given: ImportOptions,
  report: ImportReport,
): Prepared {
  const additions = new DictionaryAdditions(caller);
  const as = given.newObject === undefined ? given.as : additions.object(given.newObject);
  const settled = settleKind(caller, file, { ...given, as }, report);
  let { kind, options } = settled;

  report.kind = viewOf(kind);
  if (options.replace && !kind.replaces)
    throw new FileError(`An import of ${kind.name} cannot replace what is there.`);

  if ((file.format === "json") !== (kind.layouts.length === 0)) {
    throw new FileError(
      file.format === "json"
        ? "JSON is for the whole setup. Give anything else as CSV or Excel."
        : "The whole setup comes as JSON, as it is exported.",
    );
  }

  let matched = matchSheets(kind, file.sheets, options);
  const first = matched.find(Boolean);
  if (!first && file.format !== "json") throw new FileError("The file is empty.");

  if (first && options.newFields) {
    // Shown even if a field is refused, so that it can be changed.
    report.table = tableView(first, file.sheets);
    const columns = { ...options.columns, ...additions.fields(kind, first, options.newFields) };

    [kind, options] = [additions.current(kind), { ...options, columns }];
    matched = matchSheets(kind, file.sheets, options);
  }

  const found = matched.filter((each) => each !== undefined);
  showTable(caller, kind, found, file, report);

  if (report.table && found[0]) requireValues(found[0], options, settled.unsure, report.table);
  const meanings = meaningsOf(found, options);

  const tables = matched.map(
    (each) =>
      each && new Table(each, { ...options, separator: file.separator }, meanings.get(each)),
  );
  return { kind, options, tables, additions: additions.entries };
}

/** A column that has one value for all rows is not missing. One that had it last time needs it again. */
function requireValues(
  matched: Matched,
  { set = {} }: ImportOptions,
  unsure: string[],
  view: TableView,
): void {
  const given = Object.keys(set).map((text) => columnCalled(matched, text)?.name ?? text);
  const open = unsure.filter((name) => !given.includes(name));

  view.missing = [...new Set([...view.missing, ...open])].filter((name) => !given.includes(name));

  if (open.length > 0)
    throw new FileError(
      `The last file with these headings had one value for all rows as ${listWording(open)}. This file may need another, so give it again.`,
    );
}
