import { z } from "zod";
import { contextSchema } from "../model/context";
import { givenDateSchema, latestDateSchema } from "../model/promising/shapes";

const MOST_LINES = 5000;

export const ACTIONS = { inquire: 100, schedule: 110, reschedule: 120 } as const;

const text = z.string().max(2000, "A field has at most 2,000 characters.");
const id = z.union(
  [text.min(1, "Give an id, or leave the field out."), z.number()],
  "Give an id as text or a number.",
);
const yesOrNo = z.enum(["Y", "N"], "Give Y or N.");

const QUANTITY_HELP = "Give a number of 0 or more, of at most 12 digits and without quotes.";
const DAYS_HELP = "Give a number of days from 0 to 3,650.";

const ATTRIBUTES = Array.from(
  { length: 30 },
  (_, index) => `attribute_${String(index + 1).padStart(2, "0")}` as const,
);

/** The fields that promising fills in. What a request has in them is overwritten. */
export const RETURNED_FIELDS = [
  "inventory_item_name",
  "source_organization_code",
  "ship_date",
  "arrival_date",
  "available_quantity",
  "requested_date_quantity",
  "group_ship_date",
  "group_arrival_date",
  "atp_lead_time",
  "error_code",
  "message",
  "end_pegging_id",
  "request_item_id",
  "request_item_name",
  "req_item_req_date_qty",
  "req_item_available_date",
  "req_item_available_date_qty",
  "subst_flag",
  "base_model_id",
  "matched_item_name",
  "first_valid_ship_arrival_date",
  "needed_ship_date",
] as const;

/** The fields that are only handed back. */
const ECHOED_FIELDS = [
  "row_id",
  "demand_source_delivery",
  "demand_source_type",
  "scenario_id",
  "destination_time_zone",
  "earliest_acceptable_date",
  "freight_carrier",
  "vendor_id",
  "vendor_name",
  "vendor_site_id",
  "vendor_site_name",
  "oe_flag",
  "ato_delete_flag",
  "customer_name",
  "customer_class",
  "customer_location",
  "customer_state",
  "customer_city",
  "customer_postal_code",
  "ato_parent_model_line_id",
  "line_number",
  "atp_flag",
  "atp_components_flag",
  "wip_supply_type",
  "bom_item_type",
  "mandatory_item_flag",
  "pick_components_flag",
  "oss_error_code",
  "sequence_number",
  "firm_flag",
  "order_line_number",
  "option_number",
  "shipment_number",
  "item_desc",
  "old_line_schedule_date",
  "old_source_organization_code",
  "firm_source_org_id",
  "firm_source_org_code",
  "firm_ship_date",
  "firm_arrival_date",
  "ship_method_text",
  "ship_set_id",
  "arrival_set_id",
  "project_id",
  "task_id",
  "project_number",
  "task_number",
  "atf_date",
  "plan_id",
  "original_request_date",
  "receiving_cal_code",
  "intransit_cal_code",
  "shipping_cal_code",
  "manufacturing_cal_code",
  "internal_org_id",
  "party_site_id",
] as const;

function each<const Name extends string, Schema extends z.ZodType>(
  names: readonly Name[],
  schema: Schema,
): Record<Name, z.ZodOptional<z.ZodNullable<Schema>>> {
  return Object.fromEntries(names.map((name) => [name, schema.nullish()])) as ReturnType<
    typeof each<Name, Schema>
  >;
}

const anything = z.union([text, z.number()], "Give text or a number.");

/** One line of Call_ATP. `null` is as good as leaving a field out. */
export const lineSchema = z.strictObject({
  ...(each(ATTRIBUTES, anything) as object),
  ...each([...RETURNED_FIELDS, ...ECHOED_FIELDS], anything),

  // Returned too, and taken so that an answer can be sent back.
  on_infinite_fence: z.boolean("Give true or false.").nullish(),
  constraints: z.array(z.string(), "Give a list of texts.").nullish(),

  action: z.literal(
    Object.values(ACTIONS),
    "The action is 100 (inquire), 110 (schedule) or 120 (reschedule).",
  ),
  inventory_item_id: z.union(id.options, "Choose an item."),
  quantity_ordered: z.number(QUANTITY_HELP).min(0, QUANTITY_HELP).lt(1e12, QUANTITY_HELP),
  quantity_uom: z.string("Choose a unit.").min(1, "Choose a unit.").max(200),

  ...each(
    [
      "identifier",
      "instance_id",
      "calling_module",
      "source_organization_id",
      "validation_org",
      "organization_id",
      "customer_id",
      "customer_site_id",
      "demand_source_header_id",
      "order_number",
      "old_source_organization_id",
      "old_inventory_item_id",
      "top_model_line_id",
      "ato_model_line_id",
      "parent_line_id",
      "config_item_line_id",
      "component_sequence_id",
      "component_code",
      "match_item_id",
    ],
    id,
  ),
  ...each(
    [
      "ship_method",
      "demand_class",
      "old_demand_class",
      "ship_set_name",
      "arrival_set_name",
      "sales_rep",
      "customer_contact",
    ],
    text,
  ),
  ...each(["requested_ship_date", "requested_arrival_date"], givenDateSchema),
  latest_acceptable_date: latestDateSchema.nullish(),
  customer_country: anything.nullish(),
  ...each(["override_flag", "part_of_set"], yesOrNo),
  ...each(
    [
      "insert_flag",
      "attribute_02",
      "req_item_detail_flag",
      "included_item_flag",
      "cascade_model_info_to_comp",
    ],
    z.number("Give a number."),
  ),

  delivery_lead_time: z.number(DAYS_HELP).min(0, DAYS_HELP).max(3650, DAYS_HELP).nullish(),
  substitution_typ_code: z
    .literal([1, 3, 4], {
      error: ({ input }) =>
        `${input === 2 ? "Mixed substitution is not supported. " : ""}Give 1 (all or nothing), 3 (as the item says) or 4 (none).`,
    })
    .nullish(),
});

export const promisingRequestSchema = z.strictObject({
  session_id: id.nullish().describe("Only handed back."),
  context: contextSchema.extend({ today: givenDateSchema }),
  lines: z
    .array(lineSchema)
    .min(1, "Give at least one line.")
    .max(MOST_LINES, `A call takes at most ${MOST_LINES} lines.`),
});

export type AtpLine = z.output<typeof lineSchema> &
  Partial<Record<(typeof ATTRIBUTES)[number], unknown>>;

export interface PromisingRequest extends Omit<z.input<typeof promisingRequestSchema>, "lines"> {
  lines: AtpLine[];
}

/** An id as the key of a record. */
export function keyFrom(given: string | number | null | undefined): string | undefined {
  return given === null || given === undefined || given === "" ? undefined : String(given);
}
