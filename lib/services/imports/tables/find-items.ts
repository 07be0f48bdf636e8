import { groupBy } from "@/lib/engine/model/collections";
import { listWording, type Named } from "@/lib/engine/model/wording";
import type { TableRow } from "@/lib/exchange/table-row";
import { codeFor } from "../../core/naming";
import type { Item, ItemKind } from "../../setup/items";
import { itemKey, kindOf, type RegisteredKind } from "../../setup/kinds";
import type { Fields } from "../../setup/kinds/sheet";
import { findNamesake, spellingOf } from "../names";
import type { ImportPlanner } from "../planner";
import { namedOfKind, type ReadCell } from "./cells";
import { itemCode, itemColumns, type Sheet } from "./layout";

const [OWNER, CODE] = [itemCode("owner"), itemCode("code")];

/** The item that a row is about, be it there or not. */
export interface Subject {
  key: string;
  /** The fields of its key columns, and its owner. */
  fields: Fields;
  /** Its owner, if that has to be made. */
  newOwner?: Item;
}

type Owner = Named & { made?: Item };

/** Gives the reader of the owner that a row names. One that is not there is made. */
function ownerReader(planner: ImportPlanner, kind: ItemKind): (row: TableRow) => Owner {
  const owners: Owner[] = namedOfKind(planner.named.items, kind);
  const found = new Map<string, Owner>();

  function make(row: TableRow, name: string): Owner {
    const fields = { code: codeFor(name, owners), name };
    const value = planner.parse(row, kindOf({ kind }).schema, fields, { name: OWNER });
    const owner = { ...fields, made: { kind, value } as Item };

    owners.push(owner);
    return owner;
  }

  return (row) => {
    const text = row.text(OWNER);
    const owner = found.get(text) ?? findNamesake(owners, text) ?? make(row, text);

    found.set(text, owner);
    return owner;
  };
}

export function subjectReader(
  planner: ImportPlanner,
  { name: kind, label, owner: ownedBy }: RegisteredKind,
  sheet: Sheet,
  stored: Fields[],
  readCell: ReadCell,
): (row: TableRow) => Subject {
  const keyColumns = itemColumns(sheet).filter(({ key }) => key);
  const readOwner = ownedBy && ownerReader(planner, ownedBy.kind);

  // A file without names may well have them in place of codes.
  const takesNames = "name" in sheet.columns && !planner.table.has(itemCode("name"));
  const byCode = groupBy(stored, ({ code }) => code);
  const byName = groupBy(takesNames ? stored : [], ({ name }) => spellingOf(String(name)));

  function findStored(row: TableRow, text: string, owner: string | undefined): Fields | undefined {
    const [found = []] = [byCode.get(text), byName.get(spellingOf(text))]
      .map((all = []) => all.filter((each) => owner === undefined || each.owner === owner))
      .filter((all) => all.length > 0);
    if (found.length < 2) return found[0];

    const isInSeveral = found.some((each) => each.owner !== found[0]?.owner);
    const places = found.slice(0, 5).map((each) => String(isInSeveral ? each.owner : each.code));

    return row.refuse(
      CODE,
      isInSeveral
        ? `There is such a ${label} in ${listWording(places)}. Say which under ${sheet.columns.owner?.name}.`
        : `More than one ${label} has this name. Give the code instead: ${places.join(", ")}.`,
    );
  }

  return (row) => {
    const owner = row.text(OWNER) ? readOwner?.(row) : undefined;
    const fields = Object.fromEntries(
      keyColumns.map((each) => [each.field, readCell(row, each, {})]),
    );

    if ("name" in sheet.columns) {
      const found = findStored(row, String(fields.code), owner?.code);
      Object.assign(fields, {
        code: found?.code ?? fields.code,
        owner: owner?.code ?? found?.owner,
      });
    }

    if (ownedBy && fields.owner === undefined) {
      const column = sheet.columns.owner?.name ?? "";

      if (!planner.table.has(OWNER)) planner.lacking.add(column);
      row.refuse(
        CODE,
        `There is no such ${label}. To add it, name its ${column}, in a column or for the whole file.`,
      );
    }

    const key = itemKey({ kind, value: fields, owner: fields.owner } as Item);
    return { key, fields, newOwner: owner?.made };
  };
}
