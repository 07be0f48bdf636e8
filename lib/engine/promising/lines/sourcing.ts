import { joinKeys } from "../../model/collections";
import { Decimal, ZERO } from "../../model/decimal";
import { destinationsOf } from "../destination";
import { keyFrom, type AtpLine } from "../request";
import { cutOff, type Run } from "../run";
import { waysOf } from "../supply/cover";
import type { Component, Need } from "../supply/need";
import type { Ask } from "./ask";

const EACH = "EA";

/** An item in a warehouse, which might serve a line. */
export interface Candidate {
  item: string;
  warehouse: string;
}

/** The country of the line's site, else the one of its address. */
export function countryOf(run: Run, line: AtpLine): string | undefined {
  const site = keyFrom(line.customer_site_id);
  return (site && run.textOf("SITE", site, "COUNTRY")) ?? keyFrom(line.customer_country);
}

/** The given warehouse, else those of the most specific sourcing rule that can supply the item. */
export function warehousesFor(run: Run, line: AtpLine, item: string): string[] {
  const given = keyFrom(line.source_organization_id);
  if (given !== undefined) return [given];

  const site = keyFrom(line.customer_site_id ?? line.organization_id);
  const destinations = destinationsOf(site, countryOf(run, line));
  const rule = [item, undefined]
    .flatMap((each) => destinations.map((to) => run.setup.sourcingFor.get(joinKeys(each, to))))
    .find(Boolean);

  return (rule?.warehouses ?? []).filter(
    (warehouse) =>
      run.ledger.position(item, warehouse).isCarried || waysOf(run, { item, warehouse }).length > 0,
  );
}

/** The unit that a warehouse counts a line's item in. A bill is for one of that unit. */
function countedIn(run: Run, line: AtpLine, { item, warehouse }: Candidate): string {
  const unit = run.unitOf(item, warehouse);
  const hasBill = run.setup.bills.has(item);
  if (unit && (hasBill || run.ledger.position(item, warehouse).stocked)) return unit;

  // Nothing settles it, so the line is not refused for want of a factor.
  const likely = unit ?? (hasBill ? EACH : line.quantity_uom);
  return run.conversion(item, line.quantity_uom, likely) ? likely : line.quantity_uom;
}

/** A line's quantity in the unit that a warehouse counts, if a factor converts it. */
export function stockQuantity(run: Run, line: AtpLine, candidate: Candidate): Decimal | undefined {
  const convert = run.conversion(
    candidate.item,
    line.quantity_uom,
    countedIn(run, line, candidate),
  );
  return convert?.(Decimal(line.quantity_ordered));
}

function allowsSubstitutes(run: Run, { line, item, isModel }: Ask): boolean {
  if (isModel || line.substitution_typ_code !== 3)
    return !isModel && line.substitution_typ_code === 1;

  const warehouse = keyFrom(line.source_organization_id ?? line.validation_org) ?? "";
  return run.inventory.stocked(item, warehouse)?.substitutable !== false;
}

/** In the order they are tried: the item in each of its warehouses, then each substitute likewise. */
export function candidatesFor(run: Run, ask: Ask, only?: string): Candidate[] {
  const substitutes = allowsSubstitutes(run, ask)
    ? (run.setup.substitutesOf.get(ask.item) ?? [])
    : [];

  return [ask.item, ...substitutes.map(({ substitute }) => substitute)]
    .flatMap((item) =>
      (only === undefined ? warehousesFor(run, ask.line, item) : [only]).map((warehouse) => ({
        item,
        warehouse,
      })),
    )
    .filter((candidate) => candidate.item === ask.item || stockQuantity(run, ask.line, candidate));
}

/** One with exactly the options. The line's own match goes first, unless its options have changed. */
function matchedConfiguration(
  { setup }: Run,
  { item: model, line }: Ask,
  options: Component[],
): string | undefined {
  const chosen = (item: string): Decimal =>
    cutOff(
      options.reduce(
        (total, option) => (option.item === item ? total.plus(option.quantity) : total),
        Decimal(0),
      ),
    );
  const count = new Set(options.map(({ item }) => item)).size;

  const matches = (setup.configurationsOf.get(model) ?? [])
    .filter(
      ({ components }) =>
        components.length === count &&
        components.every(({ item, quantity }) => chosen(item).eq(quantity)),
    )
    .map(({ item }) => item);

  return matches.find((item) => item === keyFrom(line.match_item_id)) ?? matches[0];
}

/** What an ask needs of a candidate, on whichever day. */
export function needOf(run: Run, ask: Ask, candidate: Candidate): Omit<Need, "day"> {
  const { line } = ask;
  const quantity = stockQuantity(run, line, candidate) ?? ask.quantity;

  const options = ask.options
    .filter((option) => option.line.quantity_ordered > 0)
    .map((option) => {
      const item = String(option.line.inventory_item_id);
      const total =
        stockQuantity(run, option.line, { ...candidate, item }) ??
        Decimal(option.line.quantity_ordered);
      return { item, quantity: quantity.gt(ZERO) ? total.div(quantity) : total };
    });

  return {
    item: candidate.item,
    warehouse: candidate.warehouse,
    quantity,
    unit: countedIn(run, line, candidate),
    demandClass: keyFrom(line.demand_class),
    reference: `Line ${ask.index + 1} of this request`,
    override: line.override_flag === "Y",
    path: "",
    model: ask.isModel
      ? { options, configuration: matchedConfiguration(run, ask, options) }
      : undefined,
  };
}
