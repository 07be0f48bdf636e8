import type { CatalogEntity, SlottedAttribute } from "@/lib/engine/model/catalog";
import { rankSchema } from "@/lib/engine/model/common";
import type { Period } from "@/lib/engine/model/periods";
import type { Column } from "@/lib/exchange/columns";
import type { TableRow } from "@/lib/exchange/table-row";
import { readNamed } from "../names";
import type { ImportPlanner } from "../planner";

export const ENTITY: Column = { code: "entity", name: "Entity", required: true };
export const ATTRIBUTE: Column = { code: "attribute", name: "Attribute", required: true };
export const ENABLED: Column = { code: "enabled", name: "Enabled", type: "boolean" };

export const DATES: Column[] = [
  { code: "startDate", name: "Start Date", type: "date" },
  { code: "endDate", name: "End Date", type: "date" },
];

/** For the reader of a listing. Only the installer makes something seeded. */
export const SEEDED: Column = { code: "seeded", name: "Seeded", ignored: true };

export function readEntity({ named }: ImportPlanner, row: TableRow): CatalogEntity {
  return readNamed(row, "entity", named.catalog.entities.values(), "There is no such entity.");
}

export function readAttribute(
  row: TableRow,
  entity: CatalogEntity,
  code = "attribute",
): SlottedAttribute {
  return readNamed(row, code, entity.attributes, `${entity.name} has no such attribute.`);
}

/** Only the dates that the file has a column for. An empty one is `undefined`. */
export function readDates(row: TableRow): Period {
  return Object.fromEntries(
    DATES.filter(({ code }) => row.has(code)).map(({ code }) => [code, row.date(code)]),
  );
}

/** A sequence, precedence or group number. */
export function readRank(row: TableRow, code: string): number | undefined {
  const { data, error } = rankSchema.optional().safeParse(row.numeric(code));
  return error ? row.refuse(code, error.issues[0]?.message ?? "") : data;
}
