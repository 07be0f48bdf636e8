import type { Day } from "../../model/days";
import { keyFrom } from "../request";
import { routeBetween, type Route } from "../route";
import type { Run } from "../run";
import { stockFor, waysOf } from "../supply/cover";
import { peg, type Need, type Peg } from "../supply/need";
import { plan } from "../supply/plan";
import type { Ask } from "./ask";
import { candidatesFor, countryOf, needOf, type Candidate } from "./sourcing";

/** How far after the request date more supply is planned. Known supply counts at any distance. */
const HORIZON_DAYS = 730;
/** The same, for a line whose latest acceptable date is later than that. */
const FAR_HORIZON_DAYS = 3650;

/** What one candidate can do for an ask. */
export interface Offer {
  ask: Ask;
  need: Omit<Need, "day">;
  route: Route;
  /** The day to ship on to meet the request, or the first that is still possible. */
  target: Day;
  /** Infinity if it can never ship. */
  shipDay: Day;
  arrival: Day;
}

export function isChecked(run: Run, { need }: Offer): boolean {
  return run.ledger.position(need.item, need.warehouse).isChecked;
}

/** Takes what an offer needs in order to ship on a day. */
export function claim(run: Run, { ask, need }: Pick<Offer, "ask" | "need">, day: Day): Peg {
  return ask.isExploded
    ? peg("kit", { day, ...need }, () => "Its included items are lines of their own")
    : plan(run, { day, ...need });
}

/** The last day worth trying. */
export function horizonOf(run: Run, { need, target }: Pick<Offer, "need" | "target">): Day {
  const { flows, fence } = stockFor(run, need);
  const family = run.setup.familyOf.get(need.item);
  const pool = family ? run.ledger.position(family.item, need.warehouse).flows.keys() : [];

  const planned = waysOf(run, need).length > 0 ? target + HORIZON_DAYS : target;
  return [...flows.keys(), ...pool, fence]
    .filter(Number.isFinite)
    .reduce((a, b) => Math.max(a, b), planned);
}

/** A line that can ship on a day can also ship later, so a binary search finds the first day. */
function earliestFrom(run: Run, offer: Omit<Offer, "shipDay" | "arrival">, from: Day): Day {
  const open = (day: Day): Day => offer.route.shippingDays.onOrAfter(day);
  const fits = (day: Day): boolean => run.ledger.trial(() => claim(run, offer, open(day)).isMet);

  if (fits(from)) return open(from);

  let [tooEarly, enough] = [from, Math.max(from, horizonOf(run, offer))];

  if (!fits(enough)) {
    [tooEarly, enough] = [enough, Math.min(offer.ask.latest, offer.target + FAR_HORIZON_DAYS)];
    if (enough <= tooEarly || !fits(enough)) return Infinity;
  }

  while (enough - tooEarly > 1) {
    const middle = Math.floor((tooEarly + enough) / 2);
    if (fits(middle)) enough = middle;
    else tooEarly = middle;
  }
  return open(enough);
}

/** The same offer, shipping no earlier than a day. */
export function offerFrom(run: Run, offer: Omit<Offer, "shipDay" | "arrival">, from: Day): Offer {
  const shipDay = earliestFrom(run, offer, from);
  const { ask, need, route, target } = offer;
  const arrival = Number.isFinite(shipDay) ? route.arrivalOf(shipDay) : Infinity;

  return { ask, need, route, target, shipDay, arrival };
}

function offerOf(run: Run, ask: Ask, candidate: Candidate): Offer {
  const { line, requested } = ask;

  const route = routeBetween(run, {
    from: candidate.warehouse,
    site: keyFrom(line.customer_site_id),
    toWarehouse: keyFrom(line.organization_id),
    country: countryOf(run, line),
    shipMethod: keyFrom(line.ship_method),
    days: line.delivery_lead_time ?? undefined,
  });

  const wanted = ask.isArrival
    ? route.shipDayFor(requested)
    : route.shippingDays.onOrBefore(requested);
  const target = Math.max(wanted, route.shippingDays.onOrAfter(run.today));

  return offerFrom(run, { ask, need: needOf(run, ask, candidate), route, target }, target);
}

/** Whether it is in time for a day. A request in the past is met by shipping at once. */
export function isInTimeFor(
  { today }: Run,
  { ask, target, shipDay, arrival }: Offer,
  day: Day,
): boolean {
  if (!ask.isArrival) return shipDay <= Math.max(day, target);
  return arrival <= day || (ask.requested < today && shipDay === target);
}

/** The first choice that meets the request, else the earliest. Later ones are tried only if needed. */
export function choose<From, Choice>(
  options: From[],
  tryOut: (option: From) => Choice,
  judge: (choice: Choice) => { meetsRequest: boolean; day: Day },
): Choice | undefined {
  let best: { choice: Choice; day: Day } | undefined;

  for (const option of options) {
    const choice = tryOut(option);
    const { meetsRequest, day } = judge(choice);

    if (meetsRequest) return choice;
    if (!best || day < best.day) best = { choice, day };
  }

  return best?.choice;
}

export function bestOffer(
  run: Run,
  ask: Ask,
  candidates = candidatesFor(run, ask),
): Offer | undefined {
  return choose(
    candidates,
    (candidate) => offerOf(run, ask, candidate),
    (offer) => ({
      meetsRequest: isInTimeFor(run, offer, ask.requested),
      day: ask.isArrival ? offer.arrival : offer.shipDay,
    }),
  );
}
