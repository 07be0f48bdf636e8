import { z } from "zod";
import { Decimal, toText } from "@/lib/engine/model/decimal";
import { Report } from "@/lib/engine/model/problems";
import { dateSchema } from "@/lib/engine/model/promising/shapes";
import { quote } from "@/lib/engine/model/values";
import { recordAudit } from "../../core/audit";
import { defineService } from "../../core/service";
import { recordLookup } from "../../setup/record-lookup";
import { mergeMovements, stocker, type IncomingMovement } from "../inventory/merge-movements";
import type { MergePlanner } from "../merge";
import { MOST_FED } from "./records";

const QUANTITY_HELP = "Give a number of 0 or more, of at most 12 digits. 0 removes the row.";

const rowShape = {
  item: z.string(),
  warehouse: z.string(),
  quantity: z
    .number(QUANTITY_HELP)
    .min(0, QUANTITY_HELP)
    .lt(1e12, QUANTITY_HELP)
    .describe("In the stocking unit. 0 removes the row."),
  reference: z
    .string()
    .trim()
    .max(120, "A reference has at most 120 characters.")
    .nullish()
    .describe("Such as a purchase order's line."),
};

const fedSupplySchema = z.strictObject({
  ...rowShape,
  date: dateSchema
    .nullish()
    .describe(
      "Null is on hand. Left out, a known reference keeps its date, and any other row is on hand.",
    ),
});
const fedDemandSchema = z.strictObject({
  ...rowShape,
  date: dateSchema,
  demandClass: z
    .string()
    .max(200)
    .nullish()
    .describe("Left out, a known reference keeps its class."),
});

const TOO_MANY = "A call takes at most 5,000 of each.";

export const movementsFeedSchema = z.strictObject({
  supply: z.array(fedSupplySchema).max(MOST_FED, TOO_MANY).default([]),
  demand: z.array(fedDemandSchema).max(MOST_FED, TOO_MANY).default([]),
  replace: z
    .boolean()
    .default(false)
    .describe(
      "Removes the other supply and demand of these items in these warehouses, but no booking.",
    ),
});

export type MovementCounts = Record<"added" | "changed" | "unchanged" | "removed", number>;

type FedRow = z.output<typeof fedSupplySchema> & { demandClass?: string | null };

function movementOf(side: IncomingMovement["side"], row: FedRow): IncomingMovement {
  const { item, warehouse, date, demandClass, reference } = row;

  return {
    side,
    item,
    warehouse,
    quantity: toText(Decimal(row.quantity)),
    reference: reference || null,
    ...(date !== undefined && { date }),
    ...(demandClass !== undefined && { demandClass: demandClass || null }),
  };
}

const REFERENCES = [
  { field: "warehouse", object: "WAREHOUSE", noun: "warehouse" },
  { field: "item", object: "ITEM", noun: "item" },
  { field: "demandClass", object: "DEMAND_CLASS", noun: "demand class" },
] as const;

/** Adds or updates supply and demand, as an import does: all of it, or none. */
export const feedMovements = defineService(
  "feed",
  movementsFeedSchema,
  (caller, input): MovementCounts => {
    const { db } = caller;
    const lookup = recordLookup(db);
    const stock = stocker(db);
    const report = new Report();

    const fed = (["supply", "demand"] as const).flatMap((side) =>
      input[side].map((row, index) => ({
        value: movementOf(side, row),
        here: report.at(side, index),
      })),
    );

    for (const { value, here } of fed) {
      const unknown = REFERENCES.find(({ field, object }) => {
        const key = value[field];
        return typeof key === "string" && !lookup(object, key);
      });

      if (unknown)
        here
          .at(unknown.field)
          .add("INVALID_VALUE", `There is no ${unknown.noun} ${quote(value[unknown.field])}.`);
      else if (value.quantity !== "0")
        stock(value, (reason) => here.at("item").add("INVALID_VALUE", reason))?.();
    }
    report.throwIfAny();

    const counts = { added: 0, changed: 0, unchanged: 0, removed: 0 };
    const planner: MergePlanner = {
      isRefused: false,
      queue: (write) => write(),

      tell(outcome, entry) {
        if (outcome !== "refused") return void counts[outcome as keyof MovementCounts]++;

        const { rows: [row = 0] = [], text = "" } = entry();
        fed[row]?.here.add("INVALID_VALUE", text);
      },
    };

    const incoming = fed.map(({ value }, index) => ({ value, rows: [index] }));
    mergeMovements(db, planner, incoming, {
      replace: input.replace,
      byReference: true,
      byClass: true,
    });
    report.throwIfAny();

    if (counts.added + counts.changed + counts.removed > 0) {
      recordAudit(caller, {
        subject: "feed:movements",
        summary: `Fed supply and demand: ${counts.added} added, ${counts.changed} changed, ${counts.removed} removed`,
      });
    }
    return counts;
  },
);
