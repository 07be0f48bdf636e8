import {
  describeKeys,
  keyColumns,
  MOST_TABLE_ROWS,
  rowIdentity,
  type LookupRow,
  type LookupTable,
} from "@/lib/engine/model/lookup-tables";
import type { Value } from "@/lib/engine/model/values";
import { countWording, describeValue } from "@/lib/engine/model/wording";
import { withDistinctNames } from "@/lib/exchange/columns";
import { FileError } from "@/lib/exchange/errors";
import { cellOf } from "@/lib/exchange/sheet";
import type { TableRow } from "@/lib/exchange/table-row";
import { merge } from "../../data/merge";
import { keyFinder } from "../../data/records/find-key";
import { keyOf } from "../../setup/items";
import { loadDraft, type LoadedSetup } from "../../setup/load-draft";
import { withNames } from "../../setup/named-setup";
import { reviseDraft, saving } from "../../setup/revise-draft";
import type { Kind } from "../kind";
import { namedCell } from "../names";
import type { Holder, ImportPlanner } from "../planner";
import { DATES, readDates } from "../rules/columns";

export function lookupRowsKind({ catalog }: LoadedSetup, table: LookupTable): Kind {
  const keys = keyColumns(catalog, table).map((column, index) => ({
    ...column,
    code: `key ${index + 1}`,
  }));
  const gives = catalog.objects.get(table.object ?? "")?.name;

  const columns = withDistinctNames([
    ...keys.map(({ code, name, type }) => ({
      code,
      name,
      type,
      aliases: name.split(" › ").slice(-1),
      required: true,
    })),
    {
      code: "value",
      name: "Value",
      type: table.type,
      aliases: [gives ?? "Result", table.name],
      required: true,
    },
    ...DATES,
  ]);

  function plan(planner: ImportPlanner): void {
    const { named } = planner;
    const rows = new Map(table.rows.map((row) => [rowIdentity(row), row]));

    // Without the end date, so that giving a row one changes that row.
    const identity = (row: LookupRow): string => rowIdentity({ ...row, endDate: undefined });

    // A key that the table has already stays, even if its record has gone.
    const stored = new Set(table.rows.flatMap((row) => [...row.keys, row.value]));

    function read(row: TableRow, code: string, holder: Holder): Value {
      const text = row.text(code);
      const isKept =
        holder.object && stored.has(text) && planner.findKeys(holder.object, text).length === 0;

      return isKept ? text : planner.value(row, code, holder);
    }

    const incoming = planner.read(planner.table, (row) => {
      row.required("value");
      const value = {
        keys: keys.map((key) => read(row, key.code, key)),
        value: read(row, "value", table),
        ...readDates(row),
      };

      planner.claim(row, "value", rowIdentity(value));
      return { rows: [row.number], value };
    });

    const kept = planner.options.replace ? [] : table.rows;
    if (
      new Set([...kept, ...incoming.map(({ value }) => value)].map(identity)).size > MOST_TABLE_ROWS
    ) {
      throw new FileError(
        `A lookup table has at most ${countWording(MOST_TABLE_ROWS, "row")}. Keep more than that in a field of a record.`,
      );
    }

    merge<LookupRow, LookupRow>(planner, {
      incoming,
      stored: table.rows,
      identity,
      title: (row) => describeKeys(named, table, row),
      detail: (row) => describeValue(named, table, row.value),
      put: (row, before) => rows.set(rowIdentity(before ?? row), row),
      remove: planner.options.replace && ((row) => rows.delete(rowIdentity(row))),
    });

    const version = loadDraft(planner.caller).versions.get(keyOf("lookupTable", table.code));
    planner.queue(() =>
      reviseDraft(planner.caller, [
        saving({ kind: "lookupTable", value: { ...table, rows: [...rows.values()] } }, version),
      ]),
    );
  }

  return {
    code: `lookup:${table.code}`,
    name: table.name,
    group: "Lookup tables",
    help: "One column for each key, and one for the Value. An empty key stands for any. A row updates the one with the same keys and Start Date.",
    lands: "draft",
    replaces: "the table’s other rows",
    sample: "lookup-rows.csv",
    layouts: [{ name: table.name, columns }],
    plan,

    rows(caller) {
      const named = withNames(caller, loadDraft(caller));
      const findKeys = keyFinder(caller.db, named);

      return [
        table.rows.map((row) => [
          ...[...row.keys, row.value].map((value, index) =>
            namedCell(named, findKeys, keys[index] ?? table, value),
          ),
          ...[row.startDate, row.endDate].map(cellOf),
        ]),
      ];
    },
  };
}
