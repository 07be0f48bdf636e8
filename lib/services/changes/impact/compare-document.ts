import { describeTarget } from "@/lib/engine/documents/wording";
import { isSameAmount } from "@/lib/engine/model/decimal";
import { isFigure } from "@/lib/engine/model/figures";
import type { Value } from "@/lib/engine/model/values";
import { describeDay, describeValue } from "@/lib/engine/model/wording";
import type { AnsweredLine } from "@/lib/engine/promising/result";
import { isSameJson } from "../../core/same-json";
import { formatRecorded, gapOf } from "../../evaluation/past/recorded-amounts";
import { partAt, targetsOf } from "../../evaluation/preview/document-state";
import type { Replay } from "../../evaluation/preview/replay";
import type { Target } from "../../evaluation/preview/request";
import { entityAt } from "../../evaluation/preview/run-preview";
import { formatGrandTotal, formatRounded, grandTotal } from "../../evaluation/pricing/waterfall";
import type { Cause, Causes } from "./causes";

/** Where a change takes a value, as seen from the recorded one. */
export type Direction = "toward" | "away" | "neither";

/** One value of a document, as live and the draft give it. */
export interface Compared {
  /** "Line 2", or empty for the header. */
  part: string;
  name: string;
  live: string;
  draft: string;
  differs: boolean;
  /** Absent if it only follows from another value that differs. */
  cause?: Cause;
  recorded?: string;
  /** For a value that differs and was recorded. */
  direction?: Direction;
}

export const TOTAL = "Total";

function valueDirection(recorded: Value, was: Value, is: Value): Direction {
  if (is === recorded) return "toward";
  return was === recorded ? "away" : "neither";
}

/** An amount need only come closer. No price at all is the furthest. */
function amountDirection(recorded: string, was?: string | null, is?: string | null): Direction {
  if (!was || !is) return is ? "toward" : "away";

  const [before, after] = [gapOf(recorded, was), gapOf(recorded, is)];
  if (before.eq(after)) return "neither";
  return after.lt(before) ? "toward" : "away";
}

function recordedAt({ recorded }: Replay, { line, payment }: Target, code: string): Value {
  const values = line === undefined ? recorded?.header : recorded?.lines[line]?.values;
  return payment === undefined ? (values?.[code] ?? null) : null;
}

function compareFields(
  live: Replay,
  draft: Replay,
  target: Target,
  causes: Causes,
  inFull: boolean,
): Compared[] {
  const entity = entityAt(draft.type, target);
  const [before, after] = [live, draft].map(({ state }) => partAt(state, target));

  const isShown = ({ code }: { code: string }): boolean =>
    (before?.values[code] ?? null) !== (after?.values[code] ?? null) ||
    (inFull && (after?.values[code] ?? recordedAt(draft, target, code)) !== null);

  return (draft.named.catalog.entities.get(entity)?.attributes ?? [])
    .filter((attribute) => !isFigure(attribute) && isShown(attribute))
    .map((attribute) => {
      const { code, name } = attribute;
      const [was = null, is = null] = [before?.values[code], after?.values[code]];
      const recorded = recordedAt(draft, target, code);

      return {
        part: describeTarget(target),
        name,
        live: describeValue(live.named, attribute, was),
        draft: describeValue(draft.named, attribute, is),
        differs: was !== is,
        cause:
          was === is
            ? undefined
            : causes.ofAttribute(entity, code, [after?.origins[code], before?.origins[code]]),
        ...(recorded !== null && {
          recorded: describeValue(draft.named, attribute, recorded),
          direction: was === is ? undefined : valueDirection(recorded, was, is),
        }),
      };
    });
}

function compareFigures(live: Replay, draft: Replay, line: number, causes: Causes): Compared[] {
  const priced = ({
    pricing,
  }: Replay): NonNullable<Replay["pricing"]>["lines"][number] | undefined => pricing?.lines[line];
  const money = (amount: string | null | undefined): string =>
    amount ? formatRounded(amount) : "no price";
  const day = (date: string | null | undefined): string => (date ? describeDay(date) : "none");
  const hasMoved = !isSameJson(live.state.lines[line]?.values, draft.state.lines[line]?.values);
  const isConverted = live.pricing?.currency !== draft.pricing?.currency;

  const promised = ({ promising }: Replay): AnsweredLine | undefined =>
    promising?.lines[line]?.answer;
  const part = describeTarget({ line });

  function amount(name: string, field: "sellingPrice" | "freight"): Compared {
    const [was, is] = [live, draft].map((side) => priced(side)?.[field]);
    // A line without a price pays no freight either.
    const none = field === "freight" ? "0" : undefined;
    const differs = !isSameAmount(was ?? none, is ?? none);
    const cause =
      differs && !isConverted
        ? causes.ofPrice(priced(live), priced(draft), { isFreight: field === "freight", hasMoved })
        : undefined;

    const compared = { part, name, live: money(was), draft: money(is), differs, cause };
    const recorded = field === "sellingPrice" && draft.recorded?.lines[line]?.sellingPrice;
    if (!recorded) return compared;

    // Amounts in two currencies cannot both be held against it.
    const isComparable = differs && !(isConverted && was && is);
    const direction = isComparable ? amountDirection(recorded, was, is) : undefined;

    return { ...compared, recorded: formatRecorded(recorded), direction };
  }

  function date(name: string, field: "ship_date" | "arrival_date"): Compared {
    const [was, is] = [day(promised(live)?.[field]), day(promised(draft)?.[field])];
    const differs = was !== is;

    return {
      part,
      name,
      live: was,
      draft: is,
      differs,
      cause: differs ? causes.ofDates() : undefined,
    };
  }

  return [
    amount("Selling Price", "sellingPrice"),
    amount("Freight", "freight"),
    date("Promised Ship Date", "ship_date"),
    date("Promised Arrival Date", "arrival_date"),
  ];
}

/** Every value that either side has. Unless `inFull`, an attribute that does not differ is left out. */
export function compareDocument(
  live: Replay,
  draft: Replay,
  causes: Causes,
  inFull: boolean,
): Compared[] {
  const rows = targetsOf(draft.state).flatMap((target) => [
    ...compareFields(live, draft, target, causes, inFull),
    ...(target.line !== undefined && target.payment === undefined
      ? compareFigures(live, draft, target.line, causes)
      : []),
  ]);

  const [before = "", after = ""] = [live, draft].map(
    ({ pricing }) => pricing && `${formatGrandTotal(pricing)} ${pricing.currency ?? ""}`,
  );
  const [was, is] = [live, draft].map(({ pricing }) => pricing && grandTotal(pricing));
  const differs = live.pricing?.currency !== draft.pricing?.currency || !isSameAmount(was, is);

  return [...rows, { part: "", name: TOTAL, live: before, draft: after, differs }];
}
