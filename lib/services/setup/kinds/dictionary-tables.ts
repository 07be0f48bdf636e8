import { and, eq, sql, type SQL } from "drizzle-orm";
import type { Database } from "@/db/connection";
import {
  applications,
  attributes,
  documentTypes,
  entities,
  objectFields,
  objects,
} from "@/db/schema/dictionary";
import { groupBy } from "@/lib/engine/model/collections";
import { keyOf, type DictionaryItem, type DictionaryKind } from "../items";
import { inOrder, noteVersionsIn } from "../rows";

const TABLES = {
  application: applications,
  object: objects,
  field: objectFields,
  entity: entities,
  attribute: attributes,
  documentType: documentTypes,
};

function whereIs({ kind, owner = "", value }: DictionaryItem): SQL | undefined {
  const owners = { field: objectFields.owner, attribute: attributes.entity };
  const isOwned = kind === "field" || kind === "attribute";

  return and(eq(TABLES[kind].code, value.code), isOwned ? eq(owners[kind], owner) : undefined);
}

/** Gives the position that the row had, for the row that may take its place. */
export function deleteDictionaryRow(db: Database, item: DictionaryItem): number | undefined {
  const table = TABLES[item.kind];
  return db.delete(table).where(whereIs(item)).returning({ position: table.position }).get()
    ?.position;
}

/** Without a position, the row goes last. */
export function writeDictionaryRow(
  db: Database,
  item: DictionaryItem,
  version: number,
  position?: number,
): void {
  const table = TABLES[item.kind];
  const last = sql`(select coalesce(max(position), 0) + 1 from ${table})`;
  const owner = item.kind === "attribute" ? { entity: item.owner } : { owner: item.owner };

  db.insert(table)
    .values({ ...item.value, ...owner, version, position: position ?? last })
    .run();
}

/** The dictionary as a setup spells it. */
export function readDictionary(
  db: Database,
  versions: Map<string, number>,
): Record<string, unknown[]> {
  const versioned = noteVersionsIn(versions);

  const read = (
    kind: Exclude<DictionaryKind, "field" | "attribute">,
    members?: (code: string) => object,
  ): object[] =>
    inOrder(db.select().from(TABLES[kind]).all()).map((row) => ({
      ...versioned(keyOf(kind, row.code), row),
      ...members?.(row.code),
    }));

  const fieldsByOwner = groupBy(db.select().from(objectFields).all(), (row) => row.owner);
  const attributesByOwner = groupBy(db.select().from(attributes).all(), (row) => row.entity);

  return {
    applications: read("application"),
    documentTypes: read("documentType"),
    objects: read("object", (owner) => ({
      fields: inOrder(fieldsByOwner.get(owner)).map((row) =>
        versioned(keyOf("field", owner, row.code), row, "owner"),
      ),
    })),
    entities: read("entity", (owner) => ({
      attributes: inOrder(attributesByOwner.get(owner)).map((row) =>
        versioned(keyOf("attribute", owner, row.code), row, "entity"),
      ),
    })),
  };
}
