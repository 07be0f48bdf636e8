import { joinKeys } from "../../model/collections";
import { Decimal } from "../../model/decimal";
import { keyFrom, type AtpLine } from "../request";
import { cutOff, type Run } from "../run";
import { waysOf } from "../supply/cover";
import type { Component, Need } from "../supply/need";
import type { Ask } from "./ask";

/** An item in a warehouse, which might serve a line. */
export interface Candidate {
  item: string;
  warehouse: string;
}

/** The given warehouse, else those of the most specific sourcing rule that can supply the item. */
export function warehousesFor(run: Run, line: AtpLine, item: string): string[] {
  const given = keyFrom(line.source_organization_id);
  if (given !== undefined) return [given];

  const site = keyFrom(line.customer_site_id ?? line.organization_id);
  const rule = [
    joinKeys(item, site),
    joinKeys(item, undefined),
    joinKeys(undefined, site),
    joinKeys(undefined, undefined),
  ]
    .map((key) => run.setup.sourcing.get(key))
    .find(Boolean);

  return (rule?.warehouses ?? []).filter(
    (warehouse) =>
      run.ledger.position(item, warehouse).isCarried || waysOf(run, { item, warehouse }).length > 0,
  );
}

/** A line's quantity in the unit that a warehouse stocks, if a factor converts it. */
export function stockQuantity(
  run: Run,
  line: AtpLine,
  { item, warehouse }: Candidate,
): Decimal | undefined {
  const unit = run.ledger.position(item, warehouse).stocked?.uom;
  return run.conversion(item, line.quantity_uom, unit)?.(Decimal(line.quantity_ordered));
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

function matchedConfiguration(
  { setup }: Run,
  model: string,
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

  return setup.configurationsOf
    .get(model)
    ?.find(
      ({ components }) =>
        components.length === count &&
        components.every(({ item, quantity }) => chosen(item).eq(quantity)),
    )?.item;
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
      return { item, quantity: quantity.gt(0) ? total.div(quantity) : total };
    });

  return {
    ...candidate,
    quantity,
    demandClass: keyFrom(line.demand_class),
    reference: `Line ${ask.index + 1} of this request`,
    override: line.override_flag === "Y",
    model: ask.isModel
      ? {
          options,
          configuration:
            keyFrom(line.match_item_id) ?? matchedConfiguration(run, ask.item, options),
        }
      : undefined,
  };
}
