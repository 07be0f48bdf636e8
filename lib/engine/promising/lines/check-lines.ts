import { repeats } from "../../model/collections";
import { findRecord } from "../../model/data";
import type { Report } from "../../model/problems";
import { quote } from "../../model/values";
import { ACTIONS, keyFrom, type AtpLine } from "../request";
import type { Run } from "../run";
import { modelOf, type Group, type NumberedLine } from "./ask";
import { stockQuantity, warehousesFor } from "./sourcing";

type Field = keyof AtpLine & string;

const PLANNING_SERVER = "724";
const MODEL_FIELDS = [
  "top_model_line_id",
  "ato_model_line_id",
  "parent_line_id",
  "component_sequence_id",
  "component_code",
] as const;

/** The rules of Call_ATP on which fields a line must have. */
function checkFields({ setup }: Run, line: AtpLine, report: Report): void {
  const has = (field: Field): boolean => (line[field] ?? "") !== "";
  const refuse = (field: Field, text: string): void => report.at(field).add("INVALID_VALUE", text);

  const notBoth = (a: Field, b: Field): void => {
    if (has(a) && has(b)) refuse(b, `Give ${a} or ${b}, not both.`);
  };
  const either = (a: Field, b: Field, when = ""): void => {
    if (!has(a) && !has(b)) refuse(a, `Give ${a} or ${b}${when}.`);
  };
  const needs = (field: Field, when: string): void => {
    if (!has(field)) refuse(field, `Give ${field} ${when}.`);
  };
  const needsEvenNull = (field: Field, when: string): void => {
    if (line[field] === undefined) refuse(field, `Give ${field} ${when}. It may be null.`);
  };

  either("requested_ship_date", "requested_arrival_date");
  notBoth("requested_ship_date", "requested_arrival_date");
  either("customer_id", "organization_id");
  notBoth("customer_id", "organization_id");
  notBoth("ship_set_name", "arrival_set_name");
  either("source_organization_id", "validation_org");

  if (!has("customer_country") && !(has("delivery_lead_time") && has("source_organization_id")))
    either(
      "customer_site_id",
      "organization_id",
      ", unless the line has a customer_country, or a warehouse and a delivery_lead_time",
    );
  if (keyFrom(line.calling_module) === PLANNING_SERVER)
    needs("instance_id", "when calling_module is 724");
  if (line.action !== ACTIONS.inquire) needs("identifier", "to schedule or reschedule");

  if (line.action === ACTIONS.reschedule) {
    needs("old_source_organization_id", "to reschedule");
    needsEvenNull("old_demand_class", "to reschedule");
    if (line.subst_flag === 1) needs("old_inventory_item_id", "to reschedule a substituted line");
  } else if (line.quantity_ordered === 0) {
    refuse(
      "quantity_ordered",
      "Enter a quantity above 0. Only action 120 takes 0, which unschedules.",
    );
  }

  const isModel = setup.bills.get(String(line.inventory_item_id))?.type === "model";

  if (line.quantity_ordered > 0 && (isModel || has("ato_model_line_id"))) {
    for (const field of MODEL_FIELDS) needs(field, "on each line of an assemble-to-order model");
    needsEvenNull("config_item_line_id", "on each line of an assemble-to-order model");
  }
}

/** That a line names an item, a warehouse and a unit that exist and go together. */
export function checkRecords(run: Run, line: AtpLine, report: Report): void {
  const { setup, call, catalog } = run;
  const item = String(line.inventory_item_id);
  const warehouse = keyFrom(line.source_organization_id);
  const unit = line.quantity_uom;

  const refuse = (field: Field, text: string): void => report.at(field).add("INVALID_VALUE", text);
  const isUnknown = (object: string, key: string): boolean =>
    catalog.objects.has(object) && !findRecord(call.records, object, key);

  // What is booked can be unscheduled, whatever has become of its item.
  if (line.quantity_ordered === 0) return;

  if (isUnknown("ITEM", item))
    return refuse("inventory_item_id", `There is no item ${quote(item)}.`);
  if (setup.families.has(item))
    return refuse(
      "inventory_item_id",
      `${run.nameOf("ITEM", item)} is a product family. Ask for one of its members.`,
    );
  if (warehouse !== undefined && isUnknown("WAREHOUSE", warehouse))
    return refuse("source_organization_id", `There is no warehouse ${quote(warehouse)}.`);
  if (isUnknown("UOM", unit)) return refuse("quantity_uom", `There is no unit ${quote(unit)}.`);

  const misfit = warehousesFor(run, line, item).find(
    (each) => !stockQuantity(run, line, { item, warehouse: each }),
  );
  if (misfit === undefined) return;

  const stocked = run.nameOf("UOM", run.unitOf(item, misfit) ?? "");
  refuse(
    "quantity_uom",
    `${run.nameOf("ITEM", item)} is stocked in ${stocked}, and no factor converts ${run.nameOf("UOM", unit)} to that.`,
  );
}

function checkAcrossLines(lines: NumberedLine[], report: Report): void {
  const booked = repeats(lines, ({ line }) =>
    line.action === ACTIONS.inquire ? undefined : keyFrom(line.identifier),
  );
  for (const { item, first } of booked)
    report
      .at(item.index, "identifier")
      .add("INVALID_VALUE", `Line ${first.index + 1} has this identifier too.`);

  const models = new Map(
    lines
      .filter(({ line }) => modelOf(line) === undefined)
      .map(({ line }) => [keyFrom(line.identifier), line]),
  );

  for (const { line, index } of lines) {
    const model = modelOf(line);
    if (model !== undefined && models.get(model)?.action !== line.action)
      report
        .at(index, "ato_model_line_id")
        .add(
          "INVALID_VALUE",
          `Send the model's line, ${quote(model)}, with its options and with the same action.`,
        );
  }
}

export function checkLines(run: Run, lines: NumberedLine[], report: Report): void {
  for (const { line, index } of lines) {
    checkFields(run, line, report.at(index));
    checkRecords(run, line, report.at(index));
  }

  checkAcrossLines(lines, report);
}

export function checkSets(groups: Group[], report: Report): void {
  const order = groups.flatMap(({ asks }) => asks.map(({ index }) => index)).sort((a, b) => a - b);
  const places = new Map(order.map((index, place) => [index, place]));

  for (const { set, asks } of groups) {
    const warehouse = asks.map(({ line }) => keyFrom(line.source_organization_id)).find(Boolean);

    for (const [position, { index, line }] of asks.entries()) {
      const before = asks[position - 1];
      const refuse = (field: Field, text: string): void =>
        report.at(index, field).add("INVALID_VALUE", text);
      if (!before) continue;

      if (places.get(index) !== (places.get(before.index) ?? 0) + 1)
        refuse(
          set === "ship" ? "ship_set_name" : "arrival_set_name",
          "Send the lines of a set one after another.",
        );
      if ((line.action === ACTIONS.inquire) !== (before.line.action === ACTIONS.inquire))
        refuse("action", "A set is booked whole, so none of its lines can be a mere inquiry.");
      if (set === "ship" && (keyFrom(line.source_organization_id) ?? warehouse) !== warehouse)
        refuse("source_organization_id", "The lines of a ship set leave from one warehouse.");
    }
  }
}
