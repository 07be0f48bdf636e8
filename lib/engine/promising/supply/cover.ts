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

/** Planning a need costs about as much time and memory as this many days of a balance. */
const STEPS_FOR_A_NEED = 10;

export function isKit({ setup }: Run, item: string): boolean {
  return setup.bills.get(item)?.type === "kit";
}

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

function take(run: Run, need: Need, quantity: Decimal, planned = ZERO): void {
  const { item, warehouse } = stockFor(run, need);
  const { demandClass, reference } = need;

  run.ledger.takeStock({
    item,
    warehouse,
    date: toDate(need.day),
    quantity: toText(quantity),
    demandClass,
    reference,
    ...(planned.gt(ZERO) && { planned: toText(planned) }),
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

type Sources = Pick<Peg, "children" | "way">;

/** The first way that covers the whole shortage, or else every way that fails to. */
function coverShortage(run: Run, shortage: Need, first: number): Sources {
  const mayPlan = !shortage.isStockOnly || isKit(run, shortage.item);
  const ways = mayPlan ? [...waysOf(run, shortage).entries()] : [];
  const failed: Peg[] = [];

  for (const [position, way] of [...ways.slice(first), ...ways.slice(0, first)]) {
    const mark = run.ledger.mark();
    const plan = replenish(run, way, shortage, cover);
    if (plan.isMet) return { children: [plan], way: position };

    run.ledger.rollBack(mark);
    failed.push(plan);
  }

  const text = (): string =>
    `${run.nameOf("WAREHOUSE", shortage.warehouse)} is ${describeQuantity(shortage.quantity)} short of ` +
    `${run.nameOf("ITEM", shortage.item)} on ${sayDay(shortage.day)}`;

  return { children: failed.length > 0 ? failed : [peg("shortage", shortage, text)] };
}

function stockPeg(run: Run, need: Need, quantity: Decimal): Peg {
  const matched = (): string =>
    need.model ? `, as the configuration ${run.nameOf("ITEM", stockFor(run, need).item)}` : "";

  return peg(
    "stock",
    { day: need.day, quantity },
    () => `${describeQuantity(quantity)} from stock and scheduled supply${matched()}`,
  );
}

function sourcesOf(run: Run, need: Need): Sources {
  const given = unconditionally(run, need);
  if (given) {
    take(run, need, need.quantity);
    return { children: [given] };
  }

  const detour = need.detours?.get(need.path);
  const hasStock = !need.model || need.model.configuration !== undefined;
  const quantity =
    hasStock && !detour?.leavesStock
      ? least(need.quantity, availableOn(run, stockFor(run, need), need.demandClass, need.day))
      : ZERO;
  const missing = need.quantity.minus(quantity);

  // What is planned is claimed too, so that the order which later brings it is promised to nobody
  // else. No order brings a kit, or a model without a configuration.
  if (hasStock && !isKit(run, need.item)) take(run, need, need.quantity, missing);
  else if (quantity.gt(ZERO)) take(run, need, quantity);

  const stock = quantity.gt(ZERO) ? [stockPeg(run, need, quantity)] : [];
  if (missing.eq(ZERO)) return { children: stock };

  const { children, way } = coverShortage(run, { ...need, quantity: missing }, detour?.way ?? 0);
  return { children: [...stock, ...children], way };
}

/**
 * Takes the supply for a need, stock first. If the need is not met, the caller rolls the ledger
 * back.
 */
export function cover(run: Run, need: Need): Peg {
  run.spend(STEPS_FOR_A_NEED);

  const text = (): string =>
    `${describeQuantity(need.quantity)} of ${run.nameOf("ITEM", need.item)} at ${run.nameOf("WAREHOUSE", need.warehouse)}`;
  const { children, way } = sourcesOf(run, need);

  return Object.assign(peg("demand", need, text, children), { need, way });
}
