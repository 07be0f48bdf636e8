import { z } from "zod";
import { loadSchema, movementSchema } from "@/lib/engine/model/promising/inventory";
import { lineSchema, promisingRequestSchema } from "@/lib/engine/promising/request";
import {
  ERROR_CODES,
  SOURCE_TYPES,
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

const asOnLine = lineSchema.shape.identifier.nonoptional();

const detailOf = {
  line: z.int(),
  identifier: asOnLine,
  level: z
    .int()
    .describe("1 for the line's own item, and one more for each step down its pegging."),
  inventory_item_id: z.string(),
  request_item_id: z.string(),
  organization_id: z.string(),
  resource_id: z.string().nullable(),
  supplier_id: z.string().nullable(),
  department_id: z.null(),
  supplier_site_id: z.null(),
  uom: z.string(),
  identifier1: asOnLine,
  pegging_id: z.int(),
  end_pegging_id: z.int(),
};

function numbers<const Name extends string>(...names: Name[]): Record<Name, z.ZodNumber> {
  return Object.fromEntries(names.map((name) => [name, z.number()])) as Record<Name, z.ZodNumber>;
}

const allocation = {
  identifier4: z.number().nullable().describe("The class's percentage, if supply is allocated."),
  demand_class: z.string().nullable(),
  ...numbers(
    "allocated_supply_quantity",
    "backward_quantity",
    "backward_forward_quantity",
    "supply_adjustment_quantity",
    "demand_adjustment_quantity",
    "adjusted_availability_quantity",
    "adjusted_cum_quantity",
    "unallocated_supply_quantity",
    "unallocated_demand_quantity",
    "unallocated_net_quantity",
  ),
};

const period = namedSchema(
  "PeriodRow",
  z.object({
    ...detailOf,
    ...allocation,
    period_start_date: day,
    period_end_date: day.nullable(),
    ...numbers(
      "total_supply_quantity",
      "total_demand_quantity",
      "period_quantity",
      "cumulative_quantity",
    ),
    total_bucketed_demand_quantity: z.number().nullable(),
    unalloc_bucketed_demand_qty: z.number().nullable(),
    scenario_id: lineSchema.shape.scenario_id.nonoptional(),
    class: lineSchema.shape.customer_class.nonoptional(),
    customer_id: asOnLine,
    customer_site_id: asOnLine,
  }),
);

const side = z.literal([1, 2]).describe("1 for demand, 2 for supply.");

const supplyDemand = namedSchema(
  "SupplyDemandRow",
  z.object({
    ...detailOf,
    supply_demand_type: side,
    supply_demand_source_type: z.literal(Object.values(SOURCE_TYPES)),
    supply_demand_date: day,
    ...numbers("supply_demand_quantity", "allocated_quantity"),
    due_date: day.nullable(),
    disposition_name: z.string().nullable(),
    identifier3: z.string().nullable(),
    demand_class: z.string().nullable(),
    original_item_id: z.string(),
    original_supply_demand_type: side.nullable(),
    original_demand_date: day.nullable(),
    original_demand_quantity: z.number().nullable(),
    pf_display_flag: z.literal(1),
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
