import { and, eq, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/connection";
import { currencyRates } from "@/db/schema/data";
import { unitFactors } from "@/db/schema/pricing-data";
import { choiceSchema } from "@/lib/engine/model/common";
import { decimalSchema } from "@/lib/engine/model/pricing/shapes";
import { dateSchema } from "@/lib/engine/model/promising/shapes";

const positiveSchema = decimalSchema.refine((text) => Number(text) > 0, "Enter a number above 0.");

const pairShape = { from: choiceSchema("one"), to: choiceSchema("one") };
const differs = ({ from, to }: { from: string; to: string }): boolean => from !== to;
const SAME = { path: ["to"], error: "From and To must be different." };

export const rateSchema = z
  .object({ ...pairShape, date: dateSchema, rate: positiveSchema })
  .refine(differs, SAME);

export const factorSchema = z
  .object({ ...pairShape, item: z.string().nullable().default(null), factor: positiveSchema })
  .refine(differs, SAME);

export type Rate = z.output<typeof rateSchema>;
export type Factor = z.output<typeof factorSchema>;

export function isRate({ from, to, date }: Rate): SQL | undefined {
  return and(eq(currencyRates.from, from), eq(currencyRates.to, to), eq(currencyRates.date, date));
}

export function isFactor({ from, to, item }: Factor): SQL | undefined {
  return and(
    eq(unitFactors.from, from),
    eq(unitFactors.to, to),
    sql`${unitFactors.item} is ${item}`,
  );
}

export function putRate(db: Database, rate: Rate): void {
  db.delete(currencyRates).where(isRate(rate)).run();
  db.insert(currencyRates)
    .values({ ...rate, sample: false })
    .run();
}

export function putFactor(db: Database, factor: Factor): void {
  db.delete(unitFactors).where(isFactor(factor)).run();
  db.insert(unitFactors)
    .values({ ...factor, sample: false })
    .run();
}
