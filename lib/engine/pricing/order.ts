import type { Catalog, CatalogEntity } from "../model/catalog";
import type { Decimal } from "../model/decimal";
import type { Call, Frame } from "../model/frame";
import { PRICING_PROFILES } from "../model/pricing";
import type { PricingVocabulary } from "../model/pricing/wording";
import { profileValue } from "../model/profiles";
import type { Value } from "../model/values";
import type { CompiledPricing } from "./compile";
import type { CompiledRequestType } from "./compile/request-types";
import type { Situation } from "./eligibility";
import type { Facts, FactValue } from "./facts";
import { LineFailure, type FormulaTrace, type PricingMessage } from "./result";

/** What lasts while one order is priced. */
export interface Run {
  pricing: CompiledPricing;
  requestType: CompiledRequestType;
  words: PricingVocabulary;
  call: Call;
  currency: string | null;
  brief: boolean;
  /** What the lines so far have bought and returned, for each accumulated range. */
  accumulated: Map<string, { bought: Decimal; returned: Decimal }>;
  /** There only while tracing. */
  log?: string[];
}

/** The header or a line, as it was asked for. */
export interface Subject {
  entity: CatalogEntity;
  frame: Frame;
  /** The values of user-entered attributes. */
  entered: Map<string, FactValue[]>;
}

/** The header or a line, with its attributes sourced. */
export interface Sourced extends Subject {
  facts: Facts;
  messages: PricingMessage[];
  /** The pricing date. */
  day: string;
}

/** Every line is priced as a purchase of `quantity`, and `shareOf` makes that its own. */
export interface Line extends Sourced {
  index: number;
  /**
   * Always above zero, as amounts are divided by it. For a credit, the Original Quantity if there
   * is one.
   */
  quantity: Decimal;
  /** What is really ordered: below zero for a credit. */
  signedQuantity: Decimal;
  isCredit: boolean;
  /** Whether it is a credit that gives the quantity of its sale. */
  hasOriginal: boolean;
  /** Per ordered unit. */
  manualPrice?: Decimal;
  priceList: string | null;
  uom: string | null;
  item: string | null;
  formulas: FormulaTrace[];
}

/** What a line has of an amount or a volume that was worked out for its `quantity`. */
export function shareOf({ quantity, signedQuantity }: Line, amount: Decimal): Decimal {
  return quantity.eq(signedQuantity) ? amount : amount.times(signedQuantity).div(quantity);
}

export function pricingProfile(
  { words, call }: { words: { catalog: Catalog }; call: Pick<Call, "context"> },
  name: keyof typeof PRICING_PROFILES,
): Value {
  const profile = words.catalog.profiles.get(PRICING_PROFILES[name]);
  return profile ? profileValue(profile, call.context) : null;
}

/** The value of an attribute that the engine knows by code, if the entity has it. */
export function valueOn({ entity, frame }: Subject, code: string): Value {
  const attribute = entity.attributesByCode.get(code);
  return (attribute && frame.row[attribute.slot]) ?? null;
}

export function situationOf(
  { pricing, words, requestType }: Run,
  { facts, day }: Sourced,
): Situation {
  return { book: pricing.book, words, sourceSystems: requestType.sourceSystems, facts, day };
}

/** A line that fails gets its message, and the others go on. */
export function tryLine<Result>(run: Run, line: Line, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof LineFailure)) throw error;

    line.messages.push({ code: error.code, text: error.message });
    run.log?.push(`Line ${line.index + 1}: ${error.message}`);
    return undefined;
  }
}
