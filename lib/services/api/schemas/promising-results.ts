import { z } from "zod";
import { loadSchema, movementSchema } from "@/lib/engine/model/promising/inventory";
import { lineSchema, promisingRequestSchema } from "@/lib/engine/promising/request";
import {
  ERROR_CODES,
  type PeggingNode,
  type PegKind,
  type PromisingResult,
} from "@/lib/engine/promising/result";
import { namedSchema, openCode, problem } from "./registry";

const day = z.iso.date();

export const answeredLine = namedSchema(
  "AnsweredLine",
  z.object({
    ...namedSchema("AtpLine", lineSchema).shape,
    error_code: z.literal(Object.values(ERROR_CODES)).describe("0 if it is promised in time."),
    message: z.string(),
    ship_date: day.nullable(),
    arrival_date: day.nullable(),
    needed_ship_date: day.nullable(),
    requested_date_quantity: z.number().nullable(),
    available_quantity: z.number().nullable(),
    on_infinite_fence: z.boolean(),
    constraints: z.array(z.string()).optional(),
  }),
);

const detailOf = {
  line: z.int(),
  identifier: lineSchema.shape.identifier.nonoptional(),
  level: z.literal(1),
  inventory_item_id: z.string(),
  organization_id: z.string(),
  uom: z.string(),
};

function numbers<const Name extends string>(...names: Name[]): Record<Name, z.ZodNumber> {
  return Object.fromEntries(names.map((name) => [name, z.number()])) as Record<Name, z.ZodNumber>;
}

const allocation = z.object({
  demand_class: z.string().nullable(),
  ...numbers(
    "allocated_supply_quantity",
    "backward_forward_quantity",
    "supply_adjustment_quantity",
    "demand_adjustment_quantity",
  ),
  ...numbers("adjusted_availability_quantity", "adjusted_cum_quantity"),
  ...numbers(
    "unallocated_supply_quantity",
    "unallocated_demand_quantity",
    "unallocated_net_quantity",
  ),
});

const period = namedSchema(
  "PeriodRow",
  z.object({
    ...detailOf,
    ...allocation.partial().shape,
    period_start_date: day,
    period_end_date: day.nullable(),
    ...numbers(
      "total_supply_quantity",
      "total_demand_quantity",
      "period_quantity",
      "cumulative_quantity",
    ),
  }),
);

const supplyDemand = namedSchema(
  "SupplyDemandRow",
  z.object({
    ...detailOf,
    supply_demand_type: z.literal([1, 2]).describe("1 for demand, 2 for supply."),
    supply_demand_date: day,
    supply_demand_quantity: z.number(),
    due_date: day.nullable(),
    disposition_name: z.string().nullable(),
    identifier3: z.string().nullable(),
    demand_class: z.string().nullable(),
    left_out: z.string().optional(),
  }),
);

const peggingNode: z.ZodType<PeggingNode> = namedSchema(
  "PeggingNode",
  z.object({
    pegging_id: z.int(),
    kind: openCode<PegKind>("stock, make, transfer or buy"),
    text: z.string(),
    date: day,
    quantity: z.number(),
    met: z.boolean(),
    children: z.array(z.lazy(() => peggingNode)),
  }),
);

const booking = namedSchema(
  "Booking",
  z.object({
    identifier: z.string(),
    promised: z
      .object({ item: z.string(), warehouse: z.string(), shipDate: day, arrivalDate: day })
      .nullable(),
    lines: z.array(z.int()),
    set: z.string().nullable(),
    demand: z.array(movementSchema),
    loads: z.array(loadSchema),
  }),
);

export const promisingResult = z.object({
  return_status: z.literal("S"),
  session_id: promisingRequestSchema.shape.session_id,
  problems: z.array(problem),
  lines: z.array(answeredLine),
  periods: z.array(period),
  supply_demand: z.array(supplyDemand),
  pegging: z.array(peggingNode),
  bookings: z.array(booking),
  notices: z.array(z.object({ line: z.int(), to: z.array(z.string()), text: z.string() })),
  log: z.array(z.string()),
}) satisfies z.ZodType<PromisingResult>;
