import { z } from "zod";
import { listOf, named, rankSchema } from "../common";
import {
  amountSchema,
  calendarShape,
  daysSchema,
  idSchema,
  namedShape,
  sampleShape,
} from "./shapes";

// Who gets the supply, and how more of it comes about.

const PERCENT_HELP = "Enter a percentage from 0 to 100.";

const shareSchema = z.strictObject({
  demandClass: idSchema("a demand class"),
  percent: z.number(PERCENT_HELP).min(0, PERCENT_HELP).max(100, PERCENT_HELP),
  /** The lower the number, the higher the priority. */
  priority: rankSchema,
});

export const sharesSchema = z
  .array(shareSchema)
  .min(1, "Add at least one demand class.")
  .refine(
    (shares) => new Set(shares.map(({ demandClass }) => demandClass)).size === shares.length,
    "A demand class is listed twice.",
  )
  .refine(
    // The margin is for percentages such as 33.3, whose binary sum can be a hair over.
    (shares) => shares.reduce((total, { percent }) => total + percent, 0) < 100 + 1e-9,
    "The percentages come to more than 100.",
  );

export const allocationSchema = z.strictObject({
  item: idSchema("an item").optional(),
  warehouse: idSchema("a warehouse").optional(),
  classes: sharesSchema,
  ...sampleShape,
});

const waySchema = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("make") }),
  z.strictObject({ type: z.literal("transfer"), from: idSchema("a warehouse") }),
  z.strictObject({
    type: z.literal("buy"),
    supplier: idSchema("a supplier"),
    /** For this item. Left out, it is the supplier's own. */
    leadDays: daysSchema.optional(),
  }),
]);

/** How a warehouse gets more of an item. The first way that covers a whole shortage is used. */
export const replenishmentSchema = z.strictObject({
  item: idSchema("an item"),
  warehouse: idSchema("a warehouse"),
  ways: z.array(waySchema).min(1, "Add at least one way to get the item: make, buy or transfer."),
  ...sampleShape,
});

/** Quantities and hours are for one unit of the item. */
export const billSchema = z.strictObject({
  item: idSchema("an item"),
  type: z.enum(["standard", "model", "kit", "configuration"]).default("standard"),
  /** For a configuration: the model whose options its components are. */
  model: idSchema("a model").optional(),
  leadDays: daysSchema.default(0),
  components: listOf(z.strictObject({ item: idSchema("an item"), quantity: amountSchema })),
  resources: listOf(z.strictObject({ resource: idSchema("a resource"), hours: amountSchema })),
  ...sampleShape,
});

export const resourceSchema = z
  .strictObject({ ...namedShape, hoursPerDay: amountSchema, ...calendarShape })
  .transform(named);

export const supplierSchema = z
  .strictObject({
    ...namedShape,
    leadDays: daysSchema.default(0),
    /** Of all its items together. Left out, there is no limit. */
    unitsPerDay: amountSchema.optional(),
    ...calendarShape,
  })
  .transform(named);

export const familySchema = z.strictObject({
  /** The item that the family's supply is recorded for. */
  item: idSchema("the family's item"),
  members: z.array(idSchema("an item")).min(1, "Add at least one member."),
  /** The aggregate time fence, in days after today. */
  fenceDays: daysSchema,
  ...sampleShape,
});

export type Share = z.output<typeof shareSchema>;
export type Way = z.output<typeof waySchema>;
export type Bill = z.output<typeof billSchema>;
export type Family = z.output<typeof familySchema>;
