import { findRecord } from "../../model/data";
import { quote } from "../../model/values";
import { listWording } from "../../model/wording";
import { keyFrom, type AtpLine } from "../request";
import { ERROR_CODES } from "../result";
import { sayDay, type Run } from "../run";
import { waysOf } from "../supply/cover";
import { pegsOfKind, type Peg } from "../supply/need";
import { isSuccess, type Decision } from "./decide";
import { isInTimeFor, type Offer } from "./offer";
import { candidatesFor } from "./sourcing";

function journey(run: Run, { need, shipDay, arrival }: Offer): string {
  const arriving = arrival > shipDay ? `, arriving on ${sayDay(arrival)}` : "";
  return `from ${run.nameOf("WAREHOUSE", need.warehouse)} on ${sayDay(shipDay)}${arriving}`;
}

function never(run: Run, { need }: Offer): string {
  const warehouse = run.nameOf("WAREHOUSE", need.warehouse);

  if (waysOf(run, need).length > 0) return `${warehouse} cannot get the whole quantity.`;

  const stock = run.ledger.position(need.item, need.warehouse).isCarried
    ? `${warehouse} has no day on which the whole quantity is free.`
    : `${warehouse} does not stock this item.`;

  return run.setup.bills.has(need.item)
    ? `${stock} The item has a bill, but no replenishment says to make it there.`
    : stock;
}

function outcome(run: Run, { code, ask }: Decision, offer: Offer): string {
  const verb = ask.isArrival ? "arrive" : "ship";

  switch (code) {
    case ERROR_CODES.never:
      return `Not available. ${never(run, offer)}`;
    case ERROR_CODES.late: {
      const lastShipDay = Math.max(offer.target, offer.route.shippingDays.onOrBefore(ask.latest));
      return `It cannot ${verb} by ${sayDay(ask.isArrival ? ask.latest : lastShipDay)}. It can ship ${journey(run, offer)}.`;
    }
    case ERROR_CODES.setFailed:
      return `It could ship ${journey(run, offer)}, but its set cannot be promised.`;
    default: {
      const delay = isInTimeFor(run, offer, ask.requested)
        ? ""
        : ` It was asked to ${verb} on ${sayDay(ask.requested)}.`;
      return `Ships ${journey(run, offer)}.${delay}`;
    }
  }
}

const KEYED_FIELDS = {
  customer_id: "CUSTOMER",
  customer_site_id: "SITE",
  ship_method: "SHIPPING_METHOD",
  demand_class: "DEMAND_CLASS",
} as const;

/** Call_ATP does not refuse these, but a mistyped one would quietly lose its lane or its share. */
function unknownKeys({ catalog, call }: Run, line: AtpLine): string[] {
  return Object.entries(KEYED_FIELDS).flatMap(([field, object]) => {
    const key = keyFrom(line[field as keyof typeof KEYED_FIELDS]);
    const name = catalog.objects.get(object)?.name;

    return key && name && !findRecord(call.records, object, key)
      ? `There is no ${name} ${quote(key)}.`
      : [];
  });
}

/** A line's answer in plain words. `plan` is how it is met, if it is. */
export function messageFor(run: Run, decision: Decision, plan: Peg | undefined): string {
  const { ask, offer, code, ownShipDay = Infinity } = decision;

  if (!offer) {
    return candidatesFor(run, ask).length > 0
      ? "No one warehouse can supply every line of its set."
      : "No warehouse was given, and the sourcing rules name none that can supply it.";
  }

  const rests = (kind: Peg["kind"]): boolean =>
    plan !== undefined && pegsOfKind(plan, kind).length > 0;
  const ways = (
    [
      ["make", "made"],
      ["transfer", "transferred"],
      ["buy", "bought"],
    ] as const
  ).flatMap(([kind, word]) => (rests(kind) ? word : []));

  return [
    offer.need.item !== ask.item &&
      `${run.nameOf("ITEM", offer.need.item)} is offered in its place.`,
    outcome(run, decision, offer),
    ownShipDay < offer.shipDay &&
      `It waits for its set: alone it could ship on ${sayDay(ownShipDay)}.`,
    ways.length > 0 && `What is short is ${listWording(ways)}.`,
    rests("fence") && "The date rests on the infinite fence, not on known supply.",
    rests("override") && "Supply was overridden.",
    isSuccess(code) &&
      plan?.children[0]?.kind === "notChecked" &&
      "Its availability is not checked.",
    ...unknownKeys(run, ask.line),
  ]
    .filter(Boolean)
    .join(" ");
}
