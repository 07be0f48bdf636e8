import { z } from "zod";
import { decimalSchema } from "../pricing/shapes";
import { givenDateSchema, idSchema } from "./shapes";

// What other systems feed for promising. It is data, and so always live.

const place = { item: idSchema("an item"), warehouse: idSchema("a warehouse") };

export const stockedSchema = z.object({
  ...place,
  /** The unit that its supply and demand are counted in. */
  uom: idSchema("a unit"),
  /** Whether its availability is checked at all. */
  atp: z.boolean().default(true),
  /** An ATP rule, in place of the warehouse's. */
  rule: idSchema("an ATP rule").nullish(),
  /** What the item says, when a line leaves substitution to it. */
  substitutable: z.boolean().default(true),
});

const quantitySchema = z.union([z.number(), decimalSchema], "Give the quantity as a number.");

/** A supply or a demand. Without a date, a supply is on hand and a demand is due today. */
export const movementSchema = z.object({
  ...place,
  date: givenDateSchema.nullish(),
  quantity: quantitySchema,
  demandClass: idSchema("a demand class").nullish(),
  /** What it is, in words: "PO 4410". */
  reference: z.string().nullish(),
  /** The order line that booked it. */
  identifier: idSchema("an identifier").nullish(),
  /** The part of a booked quantity that was short, and was to be made, transferred or bought. */
  planned: quantitySchema.nullish(),
});

/** Hours of a resource, or units of a supplier, that are taken on one day. */
export const loadSchema = z.object({
  kind: z.enum(["resource", "supplier"]),
  code: idSchema("a resource or supplier"),
  date: givenDateSchema,
  quantity: quantitySchema,
  identifier: idSchema("an identifier").nullish(),
});

export type Stocked = z.output<typeof stockedSchema>;
export type Movement = z.output<typeof movementSchema>;
export type Load = z.output<typeof loadSchema>;

/** All that one order line holds. */
export interface Claims {
  demand: Movement[];
  loads: Load[];
}

/** Finds the rows by index, for a caller that has too many to hand over. */
export interface Inventory {
  stocked(item: string, warehouse: string): Stocked | undefined;
  supply(item: string, warehouse: string): Movement[];
  demand(item: string, warehouse: string): Movement[];
  loads(kind: Load["kind"], code: string): Load[];
  claims(identifier: string): Claims;
}

/** The rows themselves, or else an `inventory` that finds them. */
export interface InventoryData {
  stocked?: readonly z.input<typeof stockedSchema>[];
  supply?: readonly z.input<typeof movementSchema>[];
  demand?: readonly z.input<typeof movementSchema>[];
  loads?: readonly z.input<typeof loadSchema>[];
  inventory?: Inventory;
}
