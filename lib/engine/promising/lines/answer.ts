import { toDate, type Day } from "../../model/days";
import { greatest, least } from "../../model/decimal";
import { describeQuantity } from "../../model/promising/wording";
import { RETURNED_FIELDS, type AtpLine } from "../request";
import { ERROR_CODES, type AnsweredLine } from "../result";
import { sayDay, toNumber, type Run } from "../run";
import { availableOn, periodsOf } from "../stock/periods";
import { isKit, isPastFence, stockFor } from "../supply/cover";
import { pegsOfKind } from "../supply/need";
import { pickable } from "../supply/pickable";
import type { Decision } from "./decide";
import { bestOffer, claim, horizonOf, isChecked, type Offer } from "./offer";
import { candidatesFor } from "./sourcing";

export const dateOrNull = (day: Day): string | null => (Number.isFinite(day) ? toDate(day) : null);

const NOTHING_RETURNED = Object.fromEntries(RETURNED_FIELDS.map((field) => [field, null]));

/** A line with every returned field empty. */
export function blankAnswer(run: Run, line: AtpLine): AnsweredLine {
  const { constraints, ...asked } = line;

  return {
    quantity_ordered: line.quantity_ordered,
    ...(asked as Omit<typeof asked, "quantity_ordered">),
    ...NOTHING_RETURNED,
    inventory_item_name: run.nameOf("ITEM", String(line.inventory_item_id)),
    source_organization_id: line.source_organization_id ?? null,
    error_code: ERROR_CODES.promised,
    message: "",
    ship_date: null,
    arrival_date: null,
    needed_ship_date: null,
    requested_date_quantity: null,
    available_quantity: null,
    subst_flag: 0 as const,
    on_infinite_fence: false,
  };
}

/** A key as a number, for a caller who gives such ids as numbers. */
function idLike(example: unknown, key: string): string | number {
  return typeof example === "number" && String(Number(key)) === key ? Number(key) : key;
}

/** Cumulative ATP in the unit ordered. On the day of a plan, what it makes or gets counts too. */
function quantityOn(run: Run, offer: Offer, day: Day): number | null {
  const { ask } = offer;
  const need = { day, ...offer.need };
  if (!Number.isFinite(day) || !isChecked(run, offer) || isPastFence(run, need)) return null;

  const available = isKit(run, need.item)
    ? pickable(run, need)
    : availableOn(run, stockFor(run, need), need.demandClass, day);
  if (!available) return null;

  const ordered =
    run.conversion(need.item, need.unit, ask.line.quantity_uom)?.(available) ?? available;

  const isPlanned =
    !need.override &&
    !ask.isExploded &&
    available.lt(need.quantity) &&
    run.ledger.trial(() => claim(run, offer, day).isMet);
  return toNumber(isPlanned ? greatest(ordered, ask.quantity) : ordered);
}

function substitution(run: Run, { ask, need }: Offer): Partial<AnsweredLine> {
  if (need.item === ask.item) return {};

  const own = candidatesFor(run, ask).filter(({ item }) => item === ask.item);
  const original = ask.line.req_item_detail_flag === 1 ? bestOffer(run, ask, own) : undefined;

  return {
    subst_flag: 1,
    inventory_item_id: idLike(ask.line.inventory_item_id, need.item),
    inventory_item_name: run.nameOf("ITEM", need.item),
    request_item_id: ask.line.inventory_item_id,
    request_item_name: run.nameOf("ITEM", ask.item),
    ...(original && {
      req_item_req_date_qty: quantityOn(run, original, original.target),
      req_item_available_date: dateOrNull(original.shipDay),
      req_item_available_date_qty: quantityOn(run, original, original.shipDay),
    }),
  };
}

function modelFields(run: Run, { ask, need }: Offer): Partial<AnsweredLine> {
  const configuration = need.model?.configuration;

  return {
    ...(need.model && { atp_lead_time: run.setup.bills.get(ask.item)?.leadDays ?? 0 }),
    ...(need.model && ask.line.match_item_id !== undefined && { match_item_id: null }),
    ...(configuration !== undefined && {
      match_item_id: idLike(ask.line.inventory_item_id, configuration),
      matched_item_name: run.nameOf("ITEM", configuration),
      base_model_id: ask.line.inventory_item_id,
    }),
  };
}

/** Says so if there is more than the line's demand class may have. */
function allocationLimit(run: Run, { need }: Offer, day: Day): string[] {
  const period = periodsOf(run, stockFor(run, need), need.demandClass).findLast(
    (each) => each.day <= day,
  );
  if (!period || period.available.gte(least(period.unallocated, need.quantity))) return [];

  const who =
    need.demandClass === undefined
      ? "demand without a class"
      : run.nameOf("DEMAND_CLASS", need.demandClass);
  return [
    `Of the ${describeQuantity(period.unallocated)} to spare on ${sayDay(day)}, allocation leaves ${describeQuantity(period.available)} for ${who}.`,
  ];
}

/** What is missing on the last open day before the line can ship. */
function constraintsOf(run: Run, offer: Offer, shipDay: Day): string[] {
  const { shippingDays } = offer.route;
  const day = Number.isFinite(shipDay)
    ? shippingDays.onOrBefore(shipDay - 1)
    : shippingDays.onOrAfter(horizonOf(run, offer));
  if (day < offer.target) return [];

  const attempt = run.ledger.trial(() => claim(run, offer, day));
  const shortages = pegsOfKind(attempt, "shortage").map(({ text }) => `${text()}.`);

  return [...allocationLimit(run, offer, day), ...new Set(shortages)];
}

/** What is known of a line before it takes anything. */
export function answerOf(run: Run, { ask, code, offer, ownShipDay }: Decision): AnsweredLine {
  const { line } = ask;
  const blank = Object.assign(blankAnswer(run, line), { error_code: code });
  if (!offer) return blank;

  const { need, route, shipDay } = offer;
  const firstShipDay = route.shippingDays.onOrAfter(run.today);

  // An answer has some sixty fields, and is slow to copy.
  return Object.assign(blank, {
    source_organization_id:
      line.source_organization_id ?? idLike(line.validation_org, need.warehouse),
    source_organization_code: need.warehouse,
    ship_method: route.shipMethod ?? null,
    delivery_lead_time: line.delivery_lead_time ?? route.days,
    ship_date: dateOrNull(shipDay),
    arrival_date: dateOrNull(offer.arrival),
    needed_ship_date: toDate(offer.target),
    first_valid_ship_arrival_date: toDate(
      ask.isArrival ? route.arrivalOf(firstShipDay) : firstShipDay,
    ),
    requested_date_quantity: quantityOn(run, offer, offer.target),
    available_quantity: quantityOn(run, offer, shipDay),
    ...substitution(run, offer),
    ...modelFields(run, offer),
    ...(line.attribute_02 === 1 && {
      constraints: constraintsOf(run, offer, ownShipDay ?? shipDay),
    }),
  });
}

const FROM_THE_MODEL = [
  "source_organization_id",
  "source_organization_code",
  "ship_date",
  "arrival_date",
  "atp_lead_time",
  "on_infinite_fence",
  "group_ship_date",
  "group_arrival_date",
  "ship_method",
  "delivery_lead_time",
] as const;

/** An option has its model's answer, unless the model's line asks to keep that to itself. */
export function optionAnswer(run: Run, option: AtpLine, model: AnsweredLine): AnsweredLine {
  const own = {
    ...blankAnswer(run, option),
    error_code: model.error_code,
    message: "It goes with its model.",
  };
  if (model.cascade_model_info_to_comp === 3) return own;

  return { ...own, ...Object.fromEntries(FROM_THE_MODEL.map((field) => [field, model[field]])) };
}
