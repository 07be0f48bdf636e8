import type { Database } from "@/db/connection";
import * as attributes from "@/db/schema/pricing-attributes";
import * as lists from "@/db/schema/pricing-lists";
import { groupBy } from "@/lib/engine/model/collections";
import { pricingSchema, type Pricing } from "@/lib/engine/model/pricing";
import { keyOf, type ItemKind } from "../items";
import { fieldsOf, inOrder, noteVersionsIn, type SectionRead } from "../rows";

/** The pricing section of the draft, without the lines of its price lists. */
export function readPricingTables(db: Database): SectionRead<Pricing> {
  const versions = new Map<string, number>();
  const versioned = noteVersionsIn(versions);

  const coded = (kind: ItemKind) => (row: { code: string; version: number }) =>
    versioned(keyOf(kind, row.code), row);
  const byOwner = <Row extends { owner: string }>(rows: Row[]): Map<string, Row[]> =>
    groupBy(rows, ({ owner }) => owner);

  const rows = {
    owners: db.select().from(attributes.transactionEntities).all(),
    systems: byOwner(db.select().from(attributes.sourceSystems).all()),
    types: byOwner(db.select().from(attributes.requestTypes).all()),
    contexts: db.select().from(attributes.contexts).all(),
    attributes: byOwner(db.select().from(attributes.pricingAttributes).all()),
    links: db.select().from(attributes.links).all(),
    rules: groupBy(db.select().from(attributes.mappingRules).all(), (row) =>
      keyOf("link", row.transactionEntity, row.attribute),
    ),
    modifierLists: db.select().from(lists.modifierLists).all(),
    modifiers: byOwner(db.select().from(lists.modifiers).all()),
    phases: db.select().from(lists.phases).all(),
  };

  const document = pricingSchema.parse({
    transactionEntities: rows.owners.map((row) => ({
      ...coded("transactionEntity")(row),
      sourceSystems: inOrder(rows.systems.get(row.code)).map((each) => fieldsOf(each, "owner")),
      requestTypes: inOrder(rows.types.get(row.code)).map((each) => fieldsOf(each, "owner")),
    })),

    contexts: rows.contexts.map((row) => ({
      ...coded("context")(row),
      attributes: rows.attributes
        .get(row.code)
        ?.map((each) => versioned(keyOf("pricingAttribute", each.key), each, "owner", "key")),
    })),

    links: rows.links.map((row) => {
      const key = keyOf("link", row.transactionEntity, row.attribute);
      const rules = inOrder(rows.rules.get(key)).map((each) =>
        fieldsOf(each, "transactionEntity", "attribute"),
      );
      return { ...versioned(key, row), rules };
    }),

    modifierLists: rows.modifierLists.map((row) => ({
      ...coded("modifierList")(row),
      lines: rows.modifiers
        .get(row.code)
        ?.map((each) => versioned(keyOf("modifier", row.code, each.code), each, "owner")),
    })),

    valueSets: db.select().from(attributes.valueSets).all().map(coded("valueSet")),
    qualifierGroups: db.select().from(lists.qualifierGroups).all().map(coded("qualifierGroup")),
    formulas: db.select().from(lists.formulas).all().map(coded("formula")),
    priceLists: db.select().from(lists.priceLists).all().map(coded("priceList")),
    phases: rows.phases.map((row) => versioned(keyOf("phase", String(row.sequence)), row)),
  });

  return { document, versions };
}
