import type { Claims } from "../model/promising/inventory";
import { answerOf, blankAnswer, dateOrNull, optionAnswer } from "./lines/answer";
import type { Ask, Group } from "./lines/ask";
import { decide, type Decision } from "./lines/decide";
import { peggingTree, periodRows, supplyDemandRows } from "./lines/details";
import { messageFor } from "./lines/message";
import { claim, type Offer } from "./lines/offer";
import { ACTIONS, keyFrom } from "./request";
import { ERROR_CODES, type AnsweredLine, type PromisingResult } from "./result";
import type { Run } from "./run";
import { pegsOfKind } from "./supply/need";

interface Outcome {
  ask: Ask;
  answer: AnsweredLine;
  claims: Claims;
}

const NOTHING: Claims = { demand: [], loads: [] };

/** Answers one ask and takes what it needs, so that the lines after it see what is left. */
function fulfil(run: Run, decision: Decision, result: PromisingResult): Outcome {
  const { ask, offer } = decision;
  const answer = answerOf(run, decision);
  const wantsDetails = ask.line.insert_flag === 1;

  if (!offer)
    return {
      ask,
      answer: { ...answer, message: messageFor(run, decision, undefined) },
      claims: NOTHING,
    };

  if (wantsDetails) {
    for (const row of periodRows(run, offer)) result.periods.push(row);
    for (const row of supplyDemandRows(run, offer)) result.supply_demand.push(row);
  }

  // For a line that can never ship, the pegging shows what is missing on the request date.
  const canShip = Number.isFinite(offer.shipDay);
  const mark = run.ledger.mark();
  const plan = claim(run, offer, canShip ? offer.shipDay : offer.target);
  if (!canShip) run.ledger.rollBack(mark);

  if (wantsDetails) {
    const tree = peggingTree(plan, () => ++run.pegCount);
    result.pegging.push(tree);
    answer.end_pegging_id = tree.pegging_id;
  }

  answer.on_infinite_fence = canShip && pegsOfKind(plan, "fence").length > 0;
  answer.message = messageFor(run, decision, canShip ? plan : undefined);
  return { ask, answer, claims: run.ledger.takenSince(mark) };
}

function unschedule(run: Run, ask: Ask, isPromised: boolean): Outcome {
  const verdict = isPromised
    ? { message: "Unscheduled." }
    : {
        message: "It stays booked, as its set cannot be promised.",
        error_code: ERROR_CODES.setFailed,
      };

  return { ask, answer: { ...blankAnswer(run, ask.line), ...verdict }, claims: NOTHING };
}

function groupDates({ set }: Group, aligned: Offer[] | undefined): Partial<AnsweredLine> {
  if (!aligned) return {};

  return {
    group_ship_date: set === "ship" ? dateOrNull(aligned[0]?.shipDay ?? Infinity) : null,
    group_arrival_date: dateOrNull(
      aligned.reduce((latest, { arrival }) => Math.max(latest, arrival), -Infinity),
    ),
  };
}

function book({ name }: Group, outcomes: Outcome[], result: PromisingResult): void {
  for (const { ask, answer, claims } of outcomes) {
    const { ship_date: shipDate, arrival_date: arrivalDate } = answer;
    const place = {
      item: String(answer.inventory_item_id),
      warehouse: String(answer.source_organization_id),
    };

    const identifier = String(ask.line.identifier);
    const order = keyFrom(ask.line.order_number);
    const reference = order === undefined ? `Order line ${identifier}` : `Order ${order}`;

    result.bookings.push({
      identifier,
      promised: shipDate && arrivalDate ? { ...place, shipDate, arrivalDate } : null,
      set: name ?? null,
      lines: [ask.index, ...ask.options.map(({ index }) => index)],
      demand: claims.demand.map((each) => ({ ...each, identifier, reference })),
      loads: claims.loads.map((each) => ({ ...each, identifier })),
    });
  }
}

function notify({ ask, answer }: Outcome, result: PromisingResult): void {
  const to = [ask.line.sales_rep, ask.line.customer_contact].flatMap((name) => name || []);
  if (answer.subst_flag !== 1 || to.length === 0) return;

  result.notices.push({
    line: ask.index,
    to,
    text: `${answer.inventory_item_name} takes the place of ${answer.request_item_name}.`,
  });
}

/** Adds a group's answers to the result. If it fails, its lines hold just what they held before. */
export function promiseGroup(run: Run, group: Group, result: PromisingResult): void {
  const mark = run.ledger.mark();
  const isBooking = group.asks.some(({ line }) => line.action !== ACTIONS.inquire);

  // Scheduling too, so that a call that is repeated books nothing twice.
  if (isBooking) for (const { line } of group.asks) run.ledger.release(String(line.identifier));

  const wanted = group.asks.filter(({ quantity }) => quantity.gt(0));
  const { decisions, isPromised, aligned } = decide(run, { ...group, asks: wanted });

  const outcomes = [
    ...decisions.map((decision) => fulfil(run, decision, result)),
    ...group.asks
      .filter(({ quantity }) => quantity.eq(0))
      .map((ask) => unschedule(run, ask, isPromised)),
  ];
  const dates = groupDates(group, aligned);

  for (const { ask, answer } of outcomes) {
    result.lines[ask.index] = Object.assign(answer, dates);

    for (const { index, line } of ask.options)
      result.lines[index] = optionAnswer(run, line, answer);
  }

  if (!isPromised) return run.ledger.rollBack(mark);

  if (isBooking) book(group, outcomes, result);
  for (const outcome of outcomes) notify(outcome, result);
}
