import { integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Breaks } from "@/lib/engine/model/pricing/breaks";
import type { Step } from "@/lib/engine/model/pricing/formulas";
import type { Limit, Modifier, Phase } from "@/lib/engine/model/pricing/modifiers";
import type { PriceList } from "@/lib/engine/model/pricing/price-lists";
import type { Products, Qualifier } from "@/lib/engine/model/pricing/qualifiers";
import { eligibility, flag, identity, version } from "./columns";

export const qualifierGroups = sqliteTable("qualifier_groups", {
  ...identity(),
  sample: flag(),
  qualifiers: text({ mode: "json" }).$type<Qualifier[]>().notNull(),
  version: version(),
});

export const formulas = sqliteTable("formulas", {
  ...identity(),
  sample: flag(),
  expression: text().notNull(),
  steps: text({ mode: "json" }).$type<Step[]>().notNull(),
  version: version(),
});

export const priceLists = sqliteTable("price_lists", {
  ...identity(),
  ...eligibility(),
  sample: flag(),
  sourceSystem: text().notNull(),
  active: flag(),
  currency: text().notNull(),
  decimals: integer(),
  secondary: text({ mode: "json" }).$type<string[]>().notNull(),
  terms: text({ mode: "json" }).$type<PriceList["terms"]>().notNull(),
  version: version(),
});

export const modifierLists = sqliteTable("modifier_lists", {
  ...identity(),
  ...eligibility(),
  sample: flag(),
  sourceSystem: text().notNull(),
  active: flag(),
  currency: text(),
  version: version(),
});

export const modifiers = sqliteTable(
  "modifiers",
  {
    owner: text()
      .notNull()
      .references(() => modifierLists.code),
    code: text().notNull(),
    name: text().notNull(),
    enabled: flag(),
    type: text().$type<Modifier["type"]>().notNull(),
    level: text().$type<Modifier["level"]>().notNull(),
    method: text().$type<Modifier["method"]>().notNull(),
    value: text(),
    uom: text(),
    currency: text(),
    once: integer({ mode: "boolean" }),
    breaks: text({ mode: "json" }).$type<Breaks>(),
    formula: text().references(() => formulas.code),
    substitute: text({ mode: "json" }).$type<Modifier["substitute"]>(),
    product: text({ mode: "json" }).$type<Products>(),
    bucket: integer(),
    phase: integer().notNull(),
    incompatibility: text(),
    precedence: integer(),
    limits: text({ mode: "json" }).$type<Limit[]>().notNull(),
    ...eligibility(),
    version: version(),
  },
  (table) => [primaryKey({ columns: [table.owner, table.code] })],
);

export const phases = sqliteTable("phases", {
  sequence: integer().primaryKey(),
  name: text().notNull(),
  resolve: text().$type<Phase["resolve"]>().notNull(),
  version: version(),
});
