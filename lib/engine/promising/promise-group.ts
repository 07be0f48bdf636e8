import { ZERO } from "../model/decimal";
import type { Claims } from "../model/promising/inventory";
import { addDetails } from "./details";
import { answerOf, blankAnswer, dateOrNull, optionAnswer } from "./lines/answer";
import { modelOf, type Ask, type Group, type NumberedLine } from "./lines/ask";
import { decide, type Decision } from "./lines/decide";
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

  if (!offer)
    return {
      ask,
      answer: { ...answer, message: messageFor(run, decision, undefined) },
      claims: NOTHING,
    };

  // For a line that can never ship, the pegging shows what is missing on the request date.
  const canShip = Number.isFinite(offer.shipDay);
  const day = canShip ? offer.shipDay : offer.target;
  if (ask.line.insert_flag === 1) answer.end_pegging_id = addDetails(run, offer, day, result);

  const mark = run.ledger.mark();
  const plan = claim(run, offer, day);
  if (!canShip) run.ledger.rollBack(mark);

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

/** Frees the lines' earlier bookings. Returns the lines that had a booking. */
function releaseOwn(run: Run, { asks }: Group): NumberedLine[] {
  return asks
    .flatMap((ask) => [ask, ...ask.options])
    .filter(({ line }) => {
      const identifier = keyFrom(line.identifier);
      return identifier !== undefined && run.ledger.release(identifier);
    });
}

/** An option is booked under its model, so what it held as a line of its own goes. */
function unbookOptions(released: NumberedLine[], result: PromisingResult): void {
  for (const { line } of released.filter((each) => modelOf(each.line) !== undefined)) {
    const identifier = String(line.identifier);
    result.bookings.push({
      identifier,
      promised: null,
      set: null,
      lines: [],
      demand: [],
      loads: [],
    });
  }
}

export interface CallTraits {
  /** Whether an `identifier` is that of an order line, and not a mere line number. */
  knowsBookings: boolean;
  /** Whether any line of the call is to be booked. */
  books: boolean;
}

/** Adds a group's answers to the result. If it fails, its lines hold just what they held before. */
export function promiseGroup(
  run: Run,
  group: Group,
  call: CallTraits,
  result: PromisingResult,
): void {
  const mark = run.ledger.mark();
  const isBooking = group.asks.some(({ line }) => line.action !== ACTIONS.inquire);

  // Scheduling too, so that a call that is repeated books nothing twice.
  const released = call.knowsBookings ? releaseOwn(run, group) : [];

  const wanted = group.asks.filter(({ quantity }) => quantity.gt(ZERO));
  const { decisions, isPromised, aligned } = decide(run, { ...group, asks: wanted });

  const outcomes = [
    ...decisions.map((decision) => fulfil(run, decision, result)),
    ...group.asks
      .filter(({ quantity }) => quantity.eq(ZERO))
      .map((ask) => unschedule(run, ask, isPromised)),
  ];
  const dates = groupDates(group, aligned);

  for (const { ask, answer } of outcomes) {
    result.lines[ask.index] = Object.assign(answer, dates);

    for (const { index, line } of ask.options)
      result.lines[index] = optionAnswer(run, line, answer);
  }

  if (!isPromised) return run.ledger.rollBack(mark);

  for (const outcome of outcomes) notify(outcome, result);

  if (isBooking) {
    book(group, outcomes, result);
    unbookOptions(released, result);
  } else if (call.books && released.length > 0) {
    // An inquiry does not change the line's booking, so the stock that was freed for it is taken back.
    run.ledger.rollBack(mark);
  }
}
