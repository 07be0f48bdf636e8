import { groupBy } from "@/lib/engine/model/collections";
import type { AttributeCatalog } from "@/lib/engine/model/pricing/catalog";
import { EVERY_CASE, type Qualifier } from "@/lib/engine/model/pricing/qualifiers";
import type { Value } from "@/lib/engine/model/values";
import { isSameJson } from "../../core/same-json";
import type { Fields, RefuseField, SheetColumns } from "./sheet";

// Qualifiers as cells: "is this" for any attribute, "is one of these" for one of them, and a range
// for the quantity. The qualifiers that cells cannot say are carried along as they are.

const QUANTITY = "VOLUME.LINE_QUANTITY";

export function qualifierColumns(attributes: AttributeCatalog): SheetColumns {
  const others = [...attributes.values()]
    .filter(({ code, context }) => context.type !== "product" && code !== QUANTITY)
    .map(({ code, name, type, object, definition }) => [
      code,
      {
        name,
        aliases: [code, definition.name, ...(code === "CUSTOMER.NAME" ? ["Customer"] : [])],
        type,
        object,
        many: type === "text" || type === "reference",
      },
    ]);

  return {
    minQuantity: { name: "Minimum Quantity", aliases: ["Min Qty", "Min Quantity"], type: "number" },
    maxQuantity: { name: "Maximum Quantity", aliases: ["Max Qty", "Max Quantity"], type: "number" },
    ...Object.fromEntries(others),
  };
}

interface Parted {
  cells: Fields;
  /** What no cell shows: those that must always hold, and the groups of which one must. */
  always: Qualifier[];
  either: Qualifier[];
}

/** A cell is parted at its semicolons, and each part is trimmed. */
function isPlain({ operator, value }: Qualifier): boolean {
  return operator === "=" && !/;|^\s|\s$/.test(String(value));
}

function rangeOf(qualifiers: Qualifier[]): Fields | undefined {
  const ends = qualifiers.map(({ operator, value, from, to }) => {
    if (operator === "between") return [from, to];
    return { "=": [value, value], ">=": [value], "<=": [null, value] }[operator as string];
  });
  const [lows = [], highs = []] = [0, 1].map((end) =>
    ends.map((each) => each?.[end]).filter((each) => typeof each === "number"),
  );

  return ends.every(Boolean) && lows.length < 2 && highs.length < 2
    ? { minQuantity: lows[0], maxQuantity: highs[0] }
    : undefined;
}

function part(qualifiers: Qualifier[], columns: SheetColumns): Parted {
  const grouped = qualifiers.filter(({ group }) => group !== EVERY_CASE);
  const groups = new Set(grouped.map(({ group }) => group)).size;
  const either = groups > 1 ? grouped : [];

  function cellsOf(attribute: string, own: Qualifier[]): Fields | undefined {
    const values = own.map(({ value }) => value);
    const many = columns[attribute]?.many;

    if (own.some((each) => either.includes(each))) {
      const isOneOf = own.length === groups && isSameJson(own, either) && own.every(isPlain);
      return many && isOneOf ? { [attribute]: values } : undefined;
    }

    if (attribute === QUANTITY) return rangeOf(own);
    if (!columns[attribute] || own.length > 1 || !own.every(isPlain)) return undefined;
    return { [attribute]: many ? values : values[0] };
  }

  const cells: Fields = {};
  const hidden = new Set<string>();

  for (const [attribute, own] of groupBy(qualifiers, (each) => each.attribute)) {
    const found = cellsOf(attribute, own);
    if (found) Object.assign(cells, found);
    else hidden.add(attribute);
  }

  const rest = qualifiers.filter(({ attribute }) => hidden.has(attribute));
  return {
    cells,
    always: rest.filter((each) => !either.includes(each)),
    either: rest.filter((each) => either.includes(each)),
  };
}

export function qualifierCells(qualifiers: Qualifier[], columns: SheetColumns): Fields {
  return part(qualifiers, columns).cells;
}

function valuesOf(cell: unknown): Value[] {
  return [cell ?? []].flat() as Value[];
}

/** The qualifiers that an item has once these are its cells. */
export function withQualifierCells(
  qualifiers: Qualifier[],
  columns: SheetColumns,
  fields: Fields,
  refuse: RefuseField,
): Qualifier[] {
  const { cells, always, either } = part(qualifiers, columns);
  const codes = Object.keys(columns);

  const [was, is] = [cells, fields].map((each) =>
    JSON.stringify(codes.map((code) => valuesOf(each[code]))),
  );
  if (was === is) return qualifiers;

  const hidden = new Set([...always, ...either].map(({ attribute }) => attribute));

  function requireShown(attribute: string, field: string): void {
    if (hidden.has(attribute))
      refuse(
        field,
        "This modifier has qualifiers on this attribute that a cell cannot show. Change them on screen.",
      );
  }

  const { minQuantity, maxQuantity, ...others } = Object.fromEntries(
    codes.map((code) => [code, valuesOf(fields[code])]),
  );

  // Exports write a minimum of 0 where there is none.
  const [from, to] = [minQuantity?.[0] || undefined, maxQuantity?.[0]];

  if (from !== undefined || to !== undefined) {
    requireShown(QUANTITY, from === undefined ? "maxQuantity" : "minQuantity");
    always.push({ group: 1, attribute: QUANTITY, operator: "between", from, to });
  }

  for (const [attribute, values] of Object.entries(others)) {
    const tests = values.map((value, index): Qualifier => ({
      group: index + 1,
      attribute,
      operator: "=",
      value,
    }));

    if (tests.length > 0) requireShown(attribute, attribute);
    if (tests.length > 1 && either.length > 0)
      refuse(
        attribute,
        "Only one qualifier of a modifier can have several values. Put the others in a qualifier group.",
      );

    (tests.length > 1 ? either : always).push(...tests);
  }

  const group = either.length > 0 ? EVERY_CASE : 1;
  return [...always.map((each) => ({ ...each, group })), ...either];
}
