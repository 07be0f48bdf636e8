import { describeTarget } from "@/lib/engine/documents/wording";
import { describeDay, describeValue } from "@/lib/engine/model/wording";
import { isSameJson } from "../core/same-json";
import { partAt } from "../preview/document-state";
import type { Replay } from "../preview/replay";
import type { Target } from "../preview/request";
import { entityAt } from "../preview/run-preview";
import { formatRounded } from "../pricing/requests/waterfall";
import type { Cause, Causes } from "./causes";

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
}

export const TOTAL = "Total";

function targetsOf({ state }: Replay): Target[] {
  return [
    {},
    ...state.lines.flatMap(({ payments }, line) => [
      { line },
      ...payments.map((_, payment) => ({ line, payment })),
    ]),
    ...state.payments.map((_, payment) => ({ payment })),
  ];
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
    (inFull && (after?.values[code] ?? null) !== null);

  return (draft.words.catalog.entities.get(entity)?.attributes ?? [])
    .filter(isShown)
    .map((attribute) => {
      const { code, name } = attribute;
      const [was = null, is = null] = [before?.values[code], after?.values[code]];

      return {
        part: describeTarget(target),
        name,
        live: describeValue(live.words, attribute, was),
        draft: describeValue(draft.words, attribute, is),
        differs: was !== is,
        cause:
          was === is
            ? undefined
            : causes.ofAttribute(entity, code, [after?.origins[code], before?.origins[code]]),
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

  const priceCause = (isFreight: boolean) => (): Cause | undefined =>
    isConverted ? undefined : causes.ofPrice(priced(live), priced(draft), { isFreight, hasMoved });

  const figures: [string, (side: Replay) => string, () => Cause | undefined][] = [
    ["Selling Price", (side) => money(priced(side)?.sellingPrice), priceCause(false)],
    ["Freight", (side) => money(priced(side)?.freight), priceCause(true)],
    [
      "Ship Date",
      ({ promising }) => day(promising?.lines[line]?.answer?.ship_date),
      () => causes.ofDates(),
    ],
    [
      "Arrival Date",
      ({ promising }) => day(promising?.lines[line]?.answer?.arrival_date),
      () => causes.ofDates(),
    ],
  ];

  return figures.map(([name, read, causeOf]) => {
    const differs = read(live) !== read(draft);
    return {
      part: describeTarget({ line }),
      name,
      live: read(live),
      draft: read(draft),
      differs,
      cause: differs ? causeOf() : undefined,
    };
  });
}

/** Every value that either side has. Unless `inFull`, an attribute that does not differ is left out. */
export function compareDocument(
  live: Replay,
  draft: Replay,
  causes: Causes,
  inFull: boolean,
): Compared[] {
  const rows = targetsOf(draft).flatMap((target) => [
    ...compareFields(live, draft, target, causes, inFull),
    ...(target.line !== undefined && target.payment === undefined
      ? compareFigures(live, draft, target.line, causes)
      : []),
  ]);

  const [before = "", after = ""] = [live, draft].map(
    ({ pricing }) => pricing && `${formatRounded(pricing.total)} ${pricing.currency ?? ""}`,
  );
  return [
    ...rows,
    { part: "", name: TOTAL, live: before, draft: after, differs: before !== after },
  ];
}
