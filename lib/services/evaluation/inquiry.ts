import { randomUUID } from "node:crypto";
import { z } from "zod";
import {
  amountSchema,
  dateSchema,
  idSchema,
  latestDateSchema,
} from "@/lib/engine/model/promising/shapes";
import { ACTIONS, type AtpLine } from "@/lib/engine/promising/request";
import { today } from "../core/environment";
import { refuse } from "../core/result";
import type { Caller } from "../core/service";
import type { LoadedSetup } from "../setup/load-draft";
import { recordLookup } from "../setup/record-lookup";

export const MOST_INQUIRY_LINES = 30;

const key = z.string().max(200).optional();

const lineSchema = z.object({
  item: idSchema("an item"),
  quantity: amountSchema,
  /** Left out: the item's own unit, the best warehouse, and today. */
  uom: key,
  warehouse: key,
  date: dateSchema.optional(),
  latest: latestDateSchema.optional(),
  shipMethod: key,
  demandClass: key,
  /** The number of the model's line, from 1. */
  optionOf: z.int().min(1).optional(),
});

/** What the inquiry screen asks, in an analyst's terms. */
export const inquirySchema = z.object({
  /** Left out, only the lanes and sourcing rules for anywhere apply. */
  site: key,
  dateType: z.enum(["ship", "arrival"]).default("ship"),
  together: z.enum(["ship", "arrival"]).optional(),
  substitutes: z.boolean().default(false),
  override: z.boolean().default(false),
  lines: z
    .array(lineSchema)
    .min(1, "Add a line.")
    .max(MOST_INQUIRY_LINES, `An inquiry takes ${MOST_INQUIRY_LINES} lines.`),
});

export type Inquiry = z.output<typeof inquirySchema>;

/** An inquiry as the lines of a call. With an order number they are to be booked under it. */
export function toAtpLines(
  { db }: Caller,
  { setup, promising }: LoadedSetup,
  inquiry: Inquiry,
  order?: string,
): AtpLine[] {
  const lookup = recordLookup(db);
  const { dateType, together, lines } = inquiry;
  const site = inquiry.site || undefined;
  const customer = site && lookup("SITE", site)?.CUSTOMER;
  const anyWarehouse =
    setup.promising.warehouses[0]?.code ?? setup.promising.sourcing[0]?.warehouses[0];

  // A line would be given the stock of a booking that has its identifier, so none may have it.
  const prefix = order ?? randomUUID();
  const identifierOf = (number: number): string => `${prefix}-${number}`;

  return lines.map((line, index) => {
    const isModel =
      promising.bills.get(line.item)?.type === "model" ||
      lines.some(({ optionOf }) => optionOf === index + 1);
    const modelNumber = line.optionOf ?? (isModel ? index + 1 : undefined);
    const model = modelNumber && identifierOf(modelNumber);

    if (!line.warehouse && !anyWarehouse && !line.optionOf)
      refuse(
        "INVALID_VALUE",
        `lines[${index}].warehouse`,
        "Choose a warehouse, as no sourcing rule is set up to choose one.",
      );

    return {
      action: order === undefined ? ACTIONS.inquire : ACTIONS.schedule,
      identifier: identifierOf(index + 1),
      order_number: order,
      inventory_item_id: line.item,
      quantity_ordered: line.quantity,
      quantity_uom: line.uom ?? String(lookup("ITEM", line.item)?.UOM ?? ""),
      source_organization_id: line.optionOf ? undefined : line.warehouse,
      validation_org: line.warehouse ?? anyWarehouse ?? lines[(modelNumber ?? 1) - 1]?.warehouse,
      // Call_ATP must have a customer or an organization to ship to.
      ...(customer ? { customer_id: String(customer) } : { organization_id: site ?? "Anywhere" }),
      customer_site_id: site,
      [`requested_${dateType}_date`]: line.date ?? today(),
      latest_acceptable_date: line.latest,
      ship_method: line.shipMethod,
      demand_class: line.demandClass,
      substitution_typ_code: inquiry.substitutes ? 3 : 4,
      override_flag: inquiry.override ? "Y" : "N",
      ...(together && { [`${together}_set_name`]: "1" }),
      ...(model && {
        top_model_line_id: model,
        ato_model_line_id: model,
        parent_line_id: model,
        config_item_line_id: null,
        component_sequence_id: index + 1,
        component_code: line.item,
      }),
    };
  });
}
