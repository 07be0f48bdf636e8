import { headingKey, type Matched } from "@/lib/exchange/columns";
import { REASON_HEADING } from "@/lib/exchange/report-wording";
import type { Cell } from "@/lib/exchange/sheet";
import { defineQuery } from "../../core/service";
import type { ItemKind } from "../../setup/items";
import { ALL_KINDS, kindOf, type RegisteredKind } from "../../setup/kinds";
import { loadDraft, type LoadedSetup } from "../../setup/load-draft";
import type { Kind } from "../kind";
import { findNamedOrPlural } from "../names";
import { cellWriter } from "./cells";
import { allColumns, elementsOf, fieldsOf, itemCode, layoutOf, type Sheet } from "./layout";
import { planTable } from "./plan-table";

const byKey = new Intl.Collator("en", { numeric: true }).compare;

function rowsOf({ items }: LoadedSetup, kind: RegisteredKind, sheet: Sheet): Cell[][] {
  const writeCell = cellWriter(items);
  const columns = allColumns(sheet);

  return [...items]
    .filter(([, item]) => item.kind === kind.name)
    .sort(([a], [b]) => byKey(a, b))
    .flatMap(([, item]) => {
      const fields = fieldsOf(sheet, item);
      const [first = {}, ...others] = elementsOf(sheet.list, fields);

      return [first, ...others].map((element, index) =>
        columns.map((column) => {
          const { code, field } = column;
          if (code === itemCode(field)) return writeCell(column, fields[field]);

          return code === "rank" ? index + 1 : writeCell(column, element[field]);
        }),
      );
    });
}

/** Headings such as Code, Item and Warehouse are in all sorts of files, and prove little. */
function isLikely({ headings, columns }: Matched): boolean {
  const found = headings.flatMap((heading, at) =>
    heading && heading !== REASON_HEADING ? { heading, column: columns[at] } : [],
  );

  return (
    found.length > 2 &&
    found.every(
      ({ heading, column }) =>
        column && (!column.required || headingKey(heading) === headingKey(column.name)),
    )
  );
}

function tableKind(draft: LoadedSetup, kind: RegisteredKind): Kind | undefined {
  const sheet = kind.sheet?.(draft);
  if (!sheet) return undefined;

  // A company's own object, such as Supplier, goes on answering to its name.
  const isTaken = findNamedOrPlural([...draft.catalog.objects.values()], sheet.code) !== undefined;
  const whole = sheet.list ? ` The rows of one ${kind.label} take the place of its old ones.` : "";

  return {
    code: isTaken ? `setup-${sheet.code}` : sheet.code,
    name: isTaken ? `${sheet.name} in the setup` : sheet.name,
    group: kind.area === "promising" ? "Availability setup" : "Setup",
    help: sheet.help + whole,
    lands: "draft",
    replaces: `every other ${kind.label}${kind.owner ? " of the lists in the file" : ""}`,
    sample: sheet.hasSample ? `${sheet.code}.csv` : undefined,
    layouts: [layoutOf(sheet)],
    isLikely,
    plan: (planner) => planTable(planner, kind, sheet),
    rows: (caller) => [rowsOf(loadDraft(caller), kind, sheet)],
  };
}

/** A kind of file for each kind of item that has a sheet. */
export function tableKinds(draft: LoadedSetup): Kind[] {
  return ALL_KINDS.flatMap((kind) => tableKind(draft, kind) ?? []);
}

/** For the buttons on a kind's screen: the code of its kind of file, if it has one. */
export const getTableCode = defineQuery(
  (caller, kind: ItemKind) => tableKind(loadDraft(caller), kindOf({ kind }))?.code,
);
