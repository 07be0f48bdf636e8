import type { Day } from "../../model/days";
import { Decimal, ZERO } from "../../model/decimal";
import type { Bill, Way } from "../../model/promising/supply-chain";
import { describeQuantity } from "../../model/promising/wording";
import { countWording } from "../../model/wording";
import { routeBetween } from "../route";
import { cutOff, sayDay, type Run } from "../run";
import { loadBackwards, type Capacity } from "./capacity";
import { peg, type Component, type Need, type Peg } from "./need";

/** Meets a need one level down. */
type Cover = (run: Run, need: Need) => Peg;

function tooSoon(need: Need, cause: string): Peg {
  return peg("shortage", need, () => `${cause}, so it cannot be there by ${sayDay(need.day)}`);
}

function componentsOf(run: Run, bill: Bill | undefined): Component[] {
  const own =
    bill?.components.map(({ item, quantity }) => ({ item, quantity: Decimal(quantity) })) ?? [];
  return bill?.model === undefined
    ? own
    : [...componentsOf(run, run.setup.bills.get(bill.model)), ...own];
}

function loadResources(run: Run, bill: Bill | undefined, need: Need): Peg[] {
  return (bill?.resources ?? []).flatMap(({ resource: code, hours }) => {
    const resource = run.setup.resources.get(code);
    if (!resource) return [];

    const quantity = need.quantity.times(hours);
    const capacity: Capacity = {
      kind: "resource",
      code,
      perDay: resource.hoursPerDay,
      openDays: run.setup.openDays(resource),
      by: need.day,
    };
    const { start, missing } = loadBackwards(run, capacity, quantity);

    const step = missing.gt(ZERO)
      ? peg(
          "shortage",
          { ...need, quantity: missing },
          () =>
            `${resource.name} is ${describeQuantity(missing)} hours short by ${sayDay(need.day)}`,
        )
      : peg(
          "resource",
          { day: start, quantity },
          () => `${describeQuantity(quantity)} hours of ${resource.name}`,
        );
    return { ...step, capacity };
  });
}

function make(run: Run, need: Need, cover: Cover): Peg {
  const { setup, today } = run;
  const bill = setup.bills.get(need.item);

  // A configuration is built as its model is.
  const routing = setup.bills.get(bill?.model ?? need.item);
  const leadDays = routing?.leadDays ?? 0;
  const byLeadTime = setup
    .openDays(setup.warehouses.get(need.warehouse))
    .before(need.day, leadDays);

  if (byLeadTime < today && !need.override)
    return tooSoon(
      need,
      `Making ${run.nameOf("ITEM", need.item)} takes ${countWording(leadDays, "working day")}`,
    );

  // The components must be there when the first hour is worked.
  const resources = need.override ? [] : loadResources(run, routing, need);
  const start: Day = Math.max(today, Math.min(byLeadTime, ...resources.map(({ day }) => day)));

  const components = [...componentsOf(run, bill), ...(need.model?.options ?? [])].map(
    ({ item, quantity }, index) =>
      cover(run, {
        ...need,
        item,
        quantity: cutOff(need.quantity.times(quantity)),
        unit: run.unitOf(item, need.warehouse),
        day: start,
        model: undefined,
        path: `${need.path}/${index}`,
      }),
  );

  return bill?.type === "kit"
    ? peg(
        "kit",
        need,
        () => `Pick the included items of ${describeQuantity(need.quantity)}`,
        components,
      )
    : peg(
        "make",
        need,
        () => `Make ${describeQuantity(need.quantity)}, starting on ${sayDay(start)}`,
        [...components, ...resources],
      );
}

function transfer(run: Run, from: string, need: Need, cover: Cover): Peg {
  const { item, warehouse } = need;
  const origin = (): string => run.nameOf("WAREHOUSE", from);
  const unit = run.unitOf(item, from) ?? need.unit;

  const convert = run.conversion(item, need.unit, unit);
  if (!convert)
    return peg("shortage", need, () => `${origin()} stocks it in a unit that no factor converts`);

  const route = routeBetween(run, { from, toWarehouse: warehouse });
  const day = route.shipDayFor(need.day);
  if (day < run.today)
    return tooSoon(
      need,
      `A transfer of ${run.nameOf("ITEM", item)} from ${origin()} takes ${countWording(route.days, "day")}`,
    );

  const path = `${need.path}/from ${from}`;

  return peg(
    "transfer",
    need,
    () => `Transfer ${describeQuantity(need.quantity)} from ${origin()}, leaving on ${sayDay(day)}`,
    [cover(run, { ...need, warehouse: from, quantity: convert(need.quantity), unit, day, path })],
  );
}

function buy(run: Run, way: Extract<Way, { type: "buy" }>, need: Need): Peg {
  const code = way.supplier;
  const supplier = run.setup.suppliers.get(code);
  const { name = code, unitsPerDay } = supplier ?? {};
  const leadDays = way.leadDays ?? supplier?.leadDays ?? 0;
  const item = (): string => run.nameOf("ITEM", need.item);

  const openDays = run.setup.openDays(supplier);
  const day = openDays.onOrBefore(openDays.before(need.day, leadDays));
  if (day < run.today)
    return tooSoon(
      need,
      `${name} takes ${countWording(leadDays, "working day")} to deliver ${item()}`,
    );

  const capacity: Capacity | undefined =
    unitsPerDay === undefined
      ? undefined
      : { kind: "supplier", code, perDay: unitsPerDay, openDays, by: day };
  const loaded = capacity && loadBackwards(run, capacity, need.quantity);

  if (loaded?.missing.gt(ZERO)) {
    const text = (): string =>
      `${name} is ${describeQuantity(loaded.missing)} short of capacity to deliver ${item()} by ${sayDay(need.day)}`;
    return { ...peg("shortage", { ...need, quantity: loaded.missing }, text), capacity };
  }

  const text = (): string =>
    `Buy ${describeQuantity(need.quantity)} from ${name}, ordering by ${sayDay(loaded?.start ?? day)}`;
  return { ...peg("buy", need, text), capacity };
}

/** Plans a shortage one way, as late as it can be. */
export function replenish(run: Run, way: Way, shortage: Need, cover: Cover): Peg {
  switch (way.type) {
    case "make":
      return make(run, shortage, cover);
    case "transfer":
      return transfer(run, way.from, shortage, cover);
    case "buy":
      return buy(run, way, shortage);
  }
}
