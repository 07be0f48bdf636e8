import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/connection";
import {
  contexts,
  links,
  mappingRules,
  pricingAttributes,
  requestTypes,
  sourceSystems,
  transactionEntities,
  valueSets,
} from "@/db/schema/pricing-attributes";
import {
  formulas,
  modifierLists,
  modifiers,
  phases,
  priceLists,
  qualifierGroups,
} from "@/db/schema/pricing-lists";
import type { PricingItem } from "../items";
import { positioned } from "../rows";

/** The kinds whose item is one row under its code. */
const CODED_TABLES = {
  transactionEntity: transactionEntities,
  valueSet: valueSets,
  context: contexts,
  qualifierGroup: qualifierGroups,
  formula: formulas,
  priceList: priceLists,
  modifierList: modifierLists,
};

export function deletePricingRows(db: Database, { kind, owner = "", value }: PricingItem): void {
  if (kind === "pricingAttribute") {
    db.delete(pricingAttributes)
      .where(eq(pricingAttributes.key, `${owner}.${value.code}`))
      .run();
  } else if (kind === "link") {
    db.delete(links)
      .where(
        and(
          eq(links.transactionEntity, value.transactionEntity),
          eq(links.attribute, value.attribute),
        ),
      )
      .run();
  } else if (kind === "modifier") {
    db.delete(modifiers)
      .where(and(eq(modifiers.owner, owner), eq(modifiers.code, value.code)))
      .run();
  } else if (kind === "phase") {
    db.delete(phases).where(eq(phases.sequence, value.sequence)).run();
  } else {
    const table = CODED_TABLES[kind];
    db.delete(table).where(eq(table.code, value.code)).run();
  }
}

export function writePricingRows(
  db: Database,
  { kind, owner = "", value }: PricingItem,
  version: number,
): void {
  if (kind === "pricingAttribute") {
    db.insert(pricingAttributes)
      .values({ ...value, key: `${owner}.${value.code}`, owner, version })
      .run();
  } else if (kind === "modifier") {
    db.insert(modifiers)
      .values({ ...value, owner, version })
      .run();
  } else if (kind === "phase") {
    db.insert(phases)
      .values({ ...value, version })
      .run();
  } else if (kind === "link") {
    const { transactionEntity, attribute } = value;
    db.insert(links)
      .values({ ...value, version })
      .run();
    for (const rule of positioned(value.rules))
      db.insert(mappingRules)
        .values({ ...rule, transactionEntity, attribute })
        .run();
  } else {
    db.insert(CODED_TABLES[kind])
      .values({ ...value, version })
      .run();
  }

  if (kind === "transactionEntity") {
    for (const each of positioned(value.sourceSystems))
      db.insert(sourceSystems)
        .values({ ...each, owner: value.code })
        .run();
    for (const each of positioned(value.requestTypes))
      db.insert(requestTypes)
        .values({ ...each, owner: value.code })
        .run();
  }
}
