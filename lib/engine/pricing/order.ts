import type { Catalog, CatalogEntity } from "../model/catalog";
import type { Call, Frame } from "../model/frame";
import { PRICING_PROFILES } from "../model/pricing";
import type { PricingVocabulary } from "../model/pricing/wording";
import { profileValue } from "../model/profiles";
import type { Value } from "../model/values";
import type { CompiledPricing } from "./compile";
import type { CompiledRequestType } from "./compile/request-types";
import type { Decimal } from "../model/decimal";
import type { Situation } from "./eligibility";
import type { Facts, FactValue } from "./facts";
import type { FormulaTrace, PricingMessage } from "./result";

/** What lasts while one order is priced. */
export interface Run {
  pricing: CompiledPricing;
  requestType: CompiledRequestType;
  words: PricingVocabulary;
  call: Call;
  currency: string | null;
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

export interface Line extends Sourced {
  index: number;
  /** Never negative or zero, so that it can be divided by. `sign` has the rest. */
  quantity: Decimal;
  sign: number;
  priceList: string | null;
  uom: string | null;
  item: string | null;
  formulas: FormulaTrace[];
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
