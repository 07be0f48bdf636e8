import { joinKeys } from "../../model/collections";
import { toDate, type Day } from "../../model/days";
import { claim, type Offer } from "../lines/offer";
import type { DetailOf, PeggingNode, PromisingResult } from "../result";
import { toNumber, type Run } from "../run";
import type { Capacity } from "../supply/capacity";
import { stockFor } from "../supply/cover";
import type { Need, Peg } from "../supply/need";
import { capacityPicture } from "./capacity";
import { periodRows, supplyDemandRows } from "./rows";
import { stockPicture } from "./stock";

/** A stock, a resource or a supplier that a plan looks at, where it first does so. */
interface Subject {
  need: Need;
  capacity?: Capacity;
  level: number;
  peggingId: number;
}

/** Numbers the pegs of a plan, and collects their subjects on the way. */
function peggingOf(run: Run, plan: Peg, top: Need): { tree: PeggingNode; subjects: Subject[] } {
  const subjects = new Map<string, Subject>();

  function note(subject: Subject): void {
    const { need, capacity } = subject;
    const key = capacity
      ? joinKeys("capacity", capacity.kind, capacity.code)
      : joinKeys(stockFor(run, need).item, need.warehouse);
    const first = subjects.get(key) ?? subject;

    // A capacity is shown up to the last day on which any step could use it.
    const isLater = capacity && first.capacity && capacity.by > first.capacity.by;
    subjects.set(key, isLater ? { ...first, capacity } : first);
  }

  function nodeOf(peg: Peg, above: Need, levelAbove: number): PeggingNode {
    const peggingId = ++run.pegCount;
    const need = peg.need ?? above;
    const hasSubject = peg === plan || Boolean(peg.need ?? peg.capacity);
    const level = hasSubject ? levelAbove + 1 : levelAbove;

    if (hasSubject) note({ need, capacity: peg.capacity, level, peggingId });

    return {
      pegging_id: peggingId,
      kind: peg.kind,
      text: peg.text(),
      date: toDate(peg.day),
      quantity: toNumber(peg.quantity),
      met: peg.isMet,
      children: peg.children.map((child) => nodeOf(child, need, level)),
    };
  }

  return { tree: nodeOf(plan, top, 0), subjects: [...subjects.values()] };
}

/** Adds a line's pegging for a day, and the rows of all that it names. Gives the tree's id. */
export function addDetails(run: Run, offer: Offer, day: Day, result: PromisingResult): number {
  const { line, index } = offer.ask;
  const plan = run.ledger.trial(() => claim(run, offer, day));
  const { tree, subjects } = peggingOf(run, plan, { ...offer.need, day });

  for (const { need, capacity, level, peggingId } of subjects) {
    const stock = stockFor(run, need);
    const unit = stock.stocked?.uom ?? need.unit ?? offer.need.unit ?? line.quantity_uom;

    const detail: DetailOf = {
      line: index,
      identifier: line.identifier ?? null,
      level,
      inventory_item_id: stock.item,
      request_item_id: need.item,
      organization_id: need.warehouse,
      resource_id: capacity?.kind === "resource" ? capacity.code : null,
      supplier_id: capacity?.kind === "supplier" ? capacity.code : null,
      department_id: null,
      supplier_site_id: null,
      uom: capacity?.kind === "resource" ? "HR" : unit,
      identifier1: line.instance_id ?? null,
      pegging_id: peggingId,
      end_pegging_id: tree.pegging_id,
    };

    const picture = capacity
      ? capacityPicture(run, capacity)
      : stockPicture(run, stock, need.demandClass);
    run.spend(picture.rows.length * 10);

    for (const row of periodRows(line, detail, picture)) result.periods.push(row);
    for (const row of supplyDemandRows(detail, picture)) result.supply_demand.push(row);
  }

  result.pegging.push(tree);
  return tree.pegging_id;
}
