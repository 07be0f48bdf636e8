import { currencyRates } from "@/db/schema/data";
import { unitFactors } from "@/db/schema/pricing-data";
import { joinKeys } from "@/lib/engine/model/collections";
import { Decimal } from "@/lib/engine/model/decimal";
import { describeDay } from "@/lib/engine/model/wording";
import type { Column } from "@/lib/exchange/columns";
import { cellOf, decimalCell } from "@/lib/exchange/sheet";
import type { TableRow } from "@/lib/exchange/table-row";
import {
  factorSchema,
  isFactor,
  isRate,
  putFactor,
  putRate,
  rateSchema,
  type Factor,
  type Rate,
} from "../../data/conversions/conversions";
import { merge } from "../../data/merge";
import type { Kind } from "../kind";
import type { ImportPlanner } from "../planner";

const pair = (what: string): Column[] =>
  ["From", "To"].map((name) => ({
    code: name.toLowerCase(),
    name,
    aliases: [`${name} ${what}`],
    required: true,
  }));

/** A rate or a factor of 1 from a thing to itself says nothing, and many exports have such rows. */
function isToItself(planner: ImportPlanner, row: TableRow, code: string): boolean {
  if (row.required("from") !== row.text("to") || row.numeric(code) !== 1) return false;

  planner.tell("skipped", () => ({
    rows: [row.number],
    title: `${row.text("from")} to itself`,
    text: "It is always 1.",
  }));
  return true;
}

export const ratesKind: Kind = {
  code: "currency-rates",
  name: "Currency rates",
  group: "Other data",
  help: "One unit of From is worth Rate of To, from Date on. A row updates the one with the same currencies and date.",
  lands: "data",
  replaces: "all other rates",
  sample: "currency-rates.csv",

  layouts: [
    {
      name: "Currency Rates",
      columns: [
        ...pair("Currency"),
        { code: "date", name: "Date", aliases: ["Conversion Date"], type: "date", required: true },
        {
          code: "rate",
          name: "Rate",
          aliases: ["Conversion Rate"],
          type: "number",
          required: true,
        },
      ],
    },
  ],

  plan(planner) {
    const { db } = planner.caller;
    const identity = ({ from, to, date }: Rate): string => joinKeys(from, to, date);

    const incoming = planner.read(planner.table, (row) => {
      if (isToItself(planner, row, "rate")) return [];

      const [from, to] = ["from", "to"].map((code) => planner.key(row, code, "CURRENCY"));
      const value = planner.parse(row, rateSchema, {
        from,
        to,
        date: row.date("date"),
        rate: row.decimal("rate"),
      });

      planner.claim(row, "date", identity(value));
      return { rows: [row.number], value };
    });

    merge<Rate, Rate>(planner, {
      incoming: incoming.flat(),
      stored: db.select().from(currencyRates).all(),
      identity,
      isSame: (stored, { rate }) => Decimal(stored.rate).eq(rate),
      title: ({ from, to, date }) => `${from} to ${to}, from ${describeDay(date)}`,
      detail: ({ rate }) => rate,
      put: (rate) => putRate(db, rate),
      remove:
        planner.options.replace && ((rate) => db.delete(currencyRates).where(isRate(rate)).run()),
    });
  },

  rows({ db }) {
    const all = db
      .select()
      .from(currencyRates)
      .orderBy(currencyRates.from, currencyRates.to, currencyRates.date)
      .all();
    return [all.map(({ from, to, date, rate }) => [from, to, date, decimalCell(rate)])];
  },
};

export const factorsKind: Kind = {
  code: "unit-factors",
  name: "Unit factors",
  group: "Other data",
  help: "One From is Factor of To: for the Item, or without one for any item.",
  lands: "data",
  replaces: "all other factors",
  sample: "unit-factors.csv",

  layouts: [
    {
      name: "Unit Factors",
      columns: [
        ...pair("Unit"),
        { code: "factor", name: "Factor", type: "number", required: true },
        { code: "item", name: "Item" },
      ],
    },
  ],

  plan(planner) {
    const { db } = planner.caller;
    const identity = ({ from, to, item }: Factor): string => joinKeys(from, to, item ?? undefined);

    const incoming = planner.read(planner.table, (row) => {
      if (isToItself(planner, row, "factor")) return [];

      const [from, to] = ["from", "to"].map((code) => planner.key(row, code, "UOM"));
      const item = row.text("item") ? planner.key(row, "item", "ITEM") : null;
      const value = planner.parse(row, factorSchema, {
        from,
        to,
        item,
        factor: row.decimal("factor"),
      });

      planner.claim(row, "to", identity(value));
      return { rows: [row.number], value };
    });

    merge<Factor, Factor>(planner, {
      incoming: incoming.flat(),
      stored: db.select().from(unitFactors).all(),
      identity,
      isSame: (stored, { factor }) => Decimal(stored.factor).eq(factor),
      title: ({ from, to, item }) => `${from} to ${to}, for ${item ?? "any item"}`,
      detail: ({ factor }) => factor,
      put: (factor) => putFactor(db, factor),
      remove:
        planner.options.replace &&
        ((factor) => db.delete(unitFactors).where(isFactor(factor)).run()),
    });
  },

  rows({ db }) {
    const all = db
      .select()
      .from(unitFactors)
      .orderBy(unitFactors.from, unitFactors.to, unitFactors.item)
      .all();
    return [all.map(({ from, to, factor, item }) => [from, to, decimalCell(factor), cellOf(item)])];
  },
};
