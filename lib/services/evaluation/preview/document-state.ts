import type { AttributeTrace, Message } from "@/lib/engine/defaulting/result";
import type { DocumentResult, PartResult } from "@/lib/engine/documents/request";
import { own } from "@/lib/engine/model/data";
import type { Values } from "@/lib/engine/model/values";
import type { Target } from "./request";

/** A part as the preview holds it between edits. Each attribute keeps the trace of its last move. */
export interface PartState extends PartResult {
  pinned: string[];
  attributes: Values;
  /** The attributes whose value the last edit changed, with what each was before. */
  moved: Values;
  /** The part's values as it began, and for an attribute that has moved since, as they stood then. */
  seen: { atFirst: Values; since: Record<string, Values> };
}

/** A part's values as they stood when an attribute last moved. */
export function valuesSeenBy({ seen }: PartState, code: string): Values {
  return own(seen.since, code) ?? seen.atFirst;
}

export interface Parts<Part> {
  header: Part;
  lines: (Part & { payments: Part[] })[];
  payments: Part[];
}

export type DocumentState = Parts<PartState>;

/** A part on its way into the engine: what it was, and what is now done to it. */
export interface PartStep {
  before?: PartState;
  values: Values;
  pinned: string[];
  redefault?: string[];
  /** User-entered pricing attributes. */
  attributes?: Values;
}

export function mapParts<From, To>(document: Parts<From>, convert: (part: From) => To): Parts<To> {
  return {
    header: convert(document.header),
    lines: document.lines.map((line) => ({
      ...convert(line),
      payments: line.payments.map(convert),
    })),
    payments: document.payments.map(convert),
  };
}

/** Every part, with the header first. */
export function targetsOf({ lines, payments }: Parts<unknown>): Target[] {
  return [
    {},
    ...lines.flatMap((each, line) => [
      { line },
      ...each.payments.map((_, payment) => ({ line, payment })),
    ]),
    ...payments.map((_, payment) => ({ payment })),
  ];
}

export function partAt<Part>(document: Parts<Part>, target: Target): Part | undefined {
  const line = target.line === undefined ? undefined : document.lines[target.line];
  if (target.line !== undefined && !line) return undefined;

  return target.payment === undefined
    ? (line ?? document.header)
    : (line ?? document).payments[target.payment];
}

/** The engine repeats a warning about the whole document while it holds, but not one about a default. */
function stillHolds({ code, attribute }: Message, values: Values): boolean {
  if (code === "ATO_SHIPPING_METHODS") return false;
  return code !== "PRICE_LIST_CURRENCY" || values[attribute] === null;
}

function settlePart(
  { before, values: given, pinned, attributes = {} }: PartStep,
  result: PartResult,
): PartState {
  const { values, origins, messages, trace } = result;
  if (!before)
    return {
      values,
      origins,
      messages,
      trace,
      pinned,
      attributes,
      moved: {},
      seen: { atFirst: values, since: {} },
    };

  const codes = Object.keys(values);
  const changed = codes.filter((code) => result.values[code] !== before.values[code]);

  // A substitution comes and goes without any rule running, so the last trace still stands.
  const isSubstituted = (code: string): boolean =>
    [result, before].some(({ origins }) => origins[code]?.kind === "substituted");

  const touched = codes.filter(
    (code) =>
      Object.hasOwn(given, code) ||
      result.trace?.[code]?.clearedBy ||
      (changed.includes(code) && !isSubstituted(code)),
  );

  // So it does for a price list that was only cleared for its currency.
  const traceOf = (code: string): AttributeTrace | undefined =>
    Object.hasOwn(given, code) || trace?.[code]?.clearedBy ? trace?.[code] : before.trace?.[code];

  const standing = before.messages.filter(
    (message) => !touched.includes(message.attribute) && stillHolds(message, result.values),
  );

  const anew = <Item>(
    all: Record<string, Item>,
    itemOf: (code: string) => Item | undefined,
  ): Record<string, Item> =>
    touched.length === 0
      ? all
      : ({ ...all, ...Object.fromEntries(touched.map((code) => [code, itemOf(code)])) } as Record<
          string,
          Item
        >);

  return {
    values,
    origins,
    pinned,
    attributes,
    seen: { atFirst: before.seen.atFirst, since: anew(before.seen.since, () => values) },
    messages: [...standing, ...messages],
    trace: before.trace && anew(before.trace, traceOf),
    moved: Object.fromEntries(
      changed
        .filter((code) => !Object.hasOwn(given, code))
        .map((code) => [code, before.values[code] ?? null]),
    ),
  };
}

function settleEach<Step, Result, State>(
  steps: Step[],
  results: Result[],
  settle: (step: Step, result: Result) => State,
): State[] {
  return steps.flatMap((step, index) => {
    const result = results[index];
    return result === undefined ? [] : [settle(step, result)];
  });
}

/** Folds the engine's answer to one step into the state of the document. */
export function settleDocument(step: Parts<PartStep>, result: DocumentResult): DocumentState {
  return {
    header: settlePart(step.header, result.header),
    lines: settleEach(step.lines, result.lines, (line, lineResult) => ({
      ...settlePart(line, lineResult),
      payments: settleEach(line.payments, lineResult.payments, settlePart),
    })),
    payments: settleEach(step.payments, result.payments, settlePart),
  };
}
