import { joinKeys, reachable } from "../../model/collections";
import type { Report } from "../../model/problems";
import type { Promising } from "../../model/promising";
import type { Indexes } from ".";

/** The steps by which `start` leads back to itself, if it does. */
function circleThrough(start: string, next: (node: string) => string[]): string | undefined {
  const cameFrom = reachable(start, next);
  if (!cameFrom.has(start)) return undefined;

  const steps = [start];
  for (
    let node = cameFrom.get(start);
    node !== undefined && node !== start;
    node = cameFrom.get(node)
  )
    steps.unshift(node);

  return [start, ...steps].join(" → ");
}

/** Reports one circle of each kind, on the last row that is part of one: the row just edited. */
export function checkCircles(
  setup: Promising,
  { bills, replenishment }: Indexes,
  report: Report,
): void {
  function componentsOf(item: string): string[] {
    const bill = bills.get(item);
    const own = bill?.components.map((component) => component.item) ?? [];
    return bill?.model === undefined ? own : [...own, bill.model];
  }

  for (const [index, { item }] of [...setup.bills.entries()].reverse()) {
    const circle = circleThrough(item, componentsOf);
    if (!circle) continue;

    report
      .at("bills", index, "components")
      .add("BILL_CYCLE", `${item} would be made from itself: ${circle}.`);
    break;
  }

  for (const [index, { item, warehouse }] of [...setup.replenishment.entries()].reverse()) {
    const circle = circleThrough(warehouse, (to) =>
      (replenishment.get(joinKeys(item, to))?.ways ?? []).flatMap((way) =>
        way.type === "transfer" ? way.from : [],
      ),
    );
    if (!circle) continue;

    report
      .at("replenishment", index, "ways")
      .add("SOURCING_CYCLE", `${item} would be transferred in a circle: ${circle}.`);
    break;
  }
}
