import { joinKeys } from "../../model/collections";
import { toDate } from "../../model/days";
import { least, toText, ZERO, type Decimal } from "../../model/decimal";
import type { Way } from "../../model/promising/supply-chain";
import { describeQuantity } from "../../model/promising/wording";
import { sayDay, type Run } from "../run";
import { availableOn } from "../stock/periods";
import type { Position } from "../stock/position";
import { peg, type Need, type Peg } from "./need";
import { replenish } from "./replenish";

/** About what one costs in time and memory, against one day of a balance. */
const STEPS_FOR_A_NEED = 10;

/** Whether it is put together for each order, wherever that is. */
function isAssembled({ setup }: Run, item: string): boolean {
  const type = setup.bills.get(item)?.type;
  return type === "model" || type === "kit";
}

export function waysOf(
  run: Run,
  { item, warehouse, model }: Pick<Need, "item" | "warehouse" | "model">,
): Way[] {
  const listed = run.setup.replenishment.get(joinKeys(item, warehouse))?.ways;
  return model || isAssembled(run, item) ? [{ type: "make" }] : (listed ?? []);
}

/** The stock that can serve a need: for a model, that of its matched configuration. */
export function stockFor(
  { ledger }: Run,
  { item, warehouse, model }: Pick<Need, "item" | "warehouse" | "model">,
): Position {
  return ledger.position(model?.configuration ?? item, warehouse);
}

/** What an item is assembled from has fences of its own. */
export function isPastFence(run: Run, need: Need): boolean {
  return !need.model && !isAssembled(run, need.item) && need.day >= stockFor(run, need).fence;
}

function take(run: Run, need: Need, quantity: Decimal): void {
  const { item, warehouse } = stockFor(run, need);
  const { demandClass, reference } = need;

  run.ledger.takeStock({
    item,
    warehouse,
    date: toDate(need.day),
    quantity: toText(quantity),
    demandClass,
    reference,
  });
}

/** Meets a need without looking at supply, if something allows that. */
function unconditionally(run: Run, need: Need): Peg | undefined {
  const { item, warehouse } = need;

  if (!run.ledger.position(item, warehouse).isChecked)
    return peg("notChecked", need, () => "Its availability is not checked");
  if (isPastFence(run, need))
    return peg(
      "fence",
      need,
      () => `Any quantity, from the infinite fence on ${sayDay(stockFor(run, need).fence)}`,
    );
  if (need.override && !need.model && !isAssembled(run, item))
    return peg("override", need, () => "Promised by override, whatever the supply");
  return undefined;
}

/** The first way that covers the whole shortage, or else every way that fails to. */
function coverShortage(run: Run, shortage: Need): Peg[] {
  const failed: Peg[] = [];

  for (const way of waysOf(run, shortage)) {
    const mark = run.ledger.mark();
    const plan = replenish(run, way, shortage, cover);
    if (plan.isMet) return [plan];

    run.ledger.rollBack(mark);
    failed.push(plan);
  }

  const text = (): string =>
    `${run.nameOf("WAREHOUSE", shortage.warehouse)} is ${describeQuantity(shortage.quantity)} short of ` +
    `${run.nameOf("ITEM", shortage.item)} on ${sayDay(shortage.day)}`;

  return failed.length > 0 ? failed : [peg("shortage", shortage, text)];
}

function sourcesOf(run: Run, need: Need): Peg[] {
  const given = unconditionally(run, need);
  if (given) {
    take(run, need, need.quantity);
    return [given];
  }

  const stock = stockFor(run, need);
  const hasStock = !need.model || need.model.configuration !== undefined;
  const quantity = hasStock
    ? least(need.quantity, availableOn(run, stock, need.demandClass, need.day))
    : ZERO;
  const missing = need.quantity.minus(quantity);
  const pegs: Peg[] = [];

  if (quantity.gt(0)) {
    const matched = (): string =>
      need.model ? `, as the configuration ${run.nameOf("ITEM", stock.item)}` : "";

    take(run, need, quantity);
    pegs.push(
      peg(
        "stock",
        { ...need, quantity },
        () => `${describeQuantity(quantity)} from stock and scheduled supply${matched()}`,
      ),
    );
  }

  return missing.gt(0) ? [...pegs, ...coverShortage(run, { ...need, quantity: missing })] : pegs;
}

/** Takes what a need requires, stock first. If it is not met, the caller takes that back. */
export function cover(run: Run, need: Need): Peg {
  run.spend(STEPS_FOR_A_NEED);

  const text = (): string =>
    `${describeQuantity(need.quantity)} of ${run.nameOf("ITEM", need.item)} at ${run.nameOf("WAREHOUSE", need.warehouse)}`;

  return peg("demand", need, text, sourcesOf(run, need));
}
