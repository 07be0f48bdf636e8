import type { Day } from "../../model/days";
import { ACTIONS, keyFrom } from "../request";
import { ERROR_CODES, type ErrorCode } from "../result";
import type { Run } from "../run";
import type { Ask, Group } from "./ask";
import { bestOffer, choose, claim, isChecked, isInTimeFor, offerFrom, type Offer } from "./offer";
import { candidatesFor } from "./sourcing";

export interface Decision {
  ask: Ask;
  code: ErrorCode;
  /** Absent if no warehouse was found. */
  offer?: Offer;
  /** The day it could have shipped on, if its set made it wait. */
  ownShipDay?: Day;
}

export interface GroupDecision {
  decisions: Decision[];
  isPromised: boolean;
  /** The offers on the set's one day, if there is such a day. */
  aligned?: Offer[];
}

type MaybeOffer = Offer | undefined;

const canShip = (offer: MaybeOffer): offer is Offer => Number.isFinite(offer?.shipDay);
const latestOf = (days: Day[]): Day => days.reduce((a, b) => Math.max(a, b), -Infinity);

/** An offer for each in turn, each using up the supply for those after it. Nothing stays taken. */
function inTurn<From, To extends MaybeOffer>(
  run: Run,
  members: From[],
  offerFor: (member: From) => To,
): To[] {
  return run.ledger.trial(() =>
    members.map((member, index) => {
      const offer = offerFor(member);
      if (canShip(offer) && index < members.length - 1) claim(run, offer, offer.shipDay);
      return offer;
    }),
  );
}

/** The warehouse that one of the lines names, else those that can serve them all. */
function commonWarehouses(run: Run, asks: Ask[]): string[] {
  const given = asks.map(({ line }) => keyFrom(line.source_organization_id)).find(Boolean);
  if (given !== undefined) return [given];

  const [first = [], ...rest] = asks.map((ask) =>
    candidatesFor(run, ask).map(({ warehouse }) => warehouse),
  );
  return [...new Set(first)].filter((warehouse) =>
    rest.every((others) => others.includes(warehouse)),
  );
}

function ownOffers(run: Run, { set, asks }: Group): MaybeOffer[] {
  if (set !== "ship") return inTurn(run, asks, (ask) => bestOffer(run, ask));

  const chosen = choose(
    commonWarehouses(run, asks),
    (warehouse) =>
      inTurn(run, asks, (ask) => bestOffer(run, ask, candidatesFor(run, ask, warehouse))),
    (offers) => ({
      meetsRequest: offers.every((offer) => offer && isInTimeFor(run, offer, offer.ask.requested)),
      day: latestOf(
        offers.map((offer) =>
          offer?.ask.isArrival ? offer.arrival : (offer?.shipDay ?? Infinity),
        ),
      ),
    }),
  );
  return chosen ?? asks.map(() => undefined);
}

/** Moves every line to the set's latest day. Capacity may be taken on that day, and move it again. */
function align(run: Run, set: Group["set"], offers: Offer[]): Offer[] | undefined {
  const dayOf = (all: Offer[]): Day =>
    latestOf(all.map((offer) => (set === "ship" ? offer.shipDay : offer.arrival)));
  const day = dayOf(offers);

  const moved = inTurn(run, offers, (offer) =>
    offerFrom(
      run,
      offer,
      set === "ship" ? day : Math.max(offer.shipDay, offer.route.shipDayFor(day)),
    ),
  );

  if (!moved.every(canShip)) return undefined;
  if (dayOf(moved) > day) return align(run, set, moved);
  return set === "ship" ? moved : moved.map((offer) => ({ ...offer, arrival: day }));
}

function ownCode(run: Run, offer: MaybeOffer): ErrorCode {
  if (!offer) return ERROR_CODES.noSource;
  if (!Number.isFinite(offer.shipDay)) return ERROR_CODES.never;

  const { line, latest } = offer.ask;
  if (!isChecked(run, offer))
    return line.action === ACTIONS.inquire ? ERROR_CODES.notChecked : ERROR_CODES.promised;
  return offer.need.override || isInTimeFor(run, offer, latest)
    ? ERROR_CODES.promised
    : ERROR_CODES.late;
}

export function isSuccess(code: ErrorCode): boolean {
  return code === ERROR_CODES.promised || code === ERROR_CODES.notChecked;
}

function failWhole(decisions: Decision[], aligned?: Offer[]): GroupDecision {
  return {
    decisions: decisions.map((each) =>
      isSuccess(each.code) ? { ...each, code: ERROR_CODES.setFailed } : each,
    ),
    isPromised: false,
    aligned,
  };
}

/** Chooses the item, warehouse and day for each ask of a group. It takes nothing. */
export function decide(run: Run, group: Group): GroupDecision {
  const offers = ownOffers(run, group);
  const own = group.asks.map((ask, index): Decision => ({
    ask,
    offer: offers[index],
    code: ownCode(run, offers[index]),
  }));
  const isEachFine = own.every(({ code }) => isSuccess(code));

  if (!group.set || own.length === 0) return { decisions: own, isPromised: isEachFine };

  const aligned = offers.every(canShip) ? align(run, group.set, offers) : undefined;
  if (!isEachFine || !aligned) return failWhole(own, aligned);

  // A line that is in time by itself can still be made late by waiting for the others.
  const waiting = own.map((decision, index): Decision => {
    const offer = aligned[index];
    if (
      !offer ||
      (offer.arrival === decision.offer?.arrival && offer.shipDay === decision.offer.shipDay)
    )
      return decision;

    const code = isInTimeFor(run, offer, decision.ask.latest) ? decision.code : ERROR_CODES.late;
    return { ...decision, offer, code, ownShipDay: decision.offer?.shipDay };
  });

  if (waiting.every(({ code }) => isSuccess(code)))
    return { decisions: waiting, isPromised: true, aligned };
  return failWhole(
    waiting.map((each, index) => (isSuccess(each.code) ? (own[index] ?? each) : each)),
    aligned,
  );
}
