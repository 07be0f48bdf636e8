import type { Modifier } from "../model/pricing/modifiers";
import type { PriceLine, Term } from "../model/pricing/price-lists";
import type { Fact, FactValue } from "./facts";

export type PricingMessageCode =
  | "ATTRIBUTE_IGNORED"
  | "ATTRIBUTE_REQUIRED"
  | "DUPLICATE_PRICE"
  | "FORMULA_FAILED"
  | "LIMIT_EXCEEDED"
  | "LIMIT_REACHED"
  | "NEGATIVE_PRICE"
  | "NO_LIST_PRICE"
  | "NO_PRICE"
  | "PRICE_FLOOR"
  | "SOURCE_FAILED"
  | "UNKNOWN_RECORD";

export interface PricingMessage {
  code: PricingMessageCode;
  text: string;
  attribute?: string;
  modifier?: string;
}

/** Ends the pricing of one line. The other lines go on. */
export class LineFailure extends Error {
  constructor(
    readonly code: PricingMessageCode,
    text: string,
  ) {
    super(text);
  }
}

export interface ModifierReference {
  list: string;
  modifier: string;
  name: string;
}

export interface Adjustment extends ModifierReference, Pick<Modifier, "level" | "bucket"> {
  type: Exclude<Modifier["type"], "terms">;
  /** Signed, per unit and unrounded. */
  amount: string;
}

export interface Substitution extends ModifierReference {
  term: Term;
  value: string;
}

export interface ModifierVerdict extends ModifierReference {
  outcome: "applied" | "beaten" | "notEligible";
  text: string;
  /** For a group of lines: the positions of the lines whose volume was summed. */
  relatedLines?: number[];
}

export interface FormulaTrace {
  name: string;
  expression: string;
  steps: { step: number; text: string; value: string | null }[];
  result: string | null;
}

export interface LineTrace {
  facts: Record<string, Fact>;
  pricingDate: string;
  priceLine?: PriceLine;
  /** The modifiers that the index found for the line. No other could have applied. */
  modifiers: ModifierVerdict[];
  formulas: FormulaTrace[];
}

export type AttributeValues = Record<string, FactValue | FactValue[]>;

/** Money is decimal text, and `null` on a line that has no price. */
export interface PricedLine {
  /** Below zero for a credit. */
  quantity: string;
  /** The list that gave the price, which may be a secondary one. */
  priceList: string | null;
  /** Both prices are per ordered unit. */
  listPrice: string | null;
  sellingPrice: string | null;
  /** There if the selling price was entered. `adjustments` then lead to what the rules would give. */
  byHand?: { rulesPrice: string | null };
  total: string | null;
  /** For the whole line, and not part of `total`. */
  freight: string | null;
  adjustments: Adjustment[];
  substitutions: Substitution[];
  attributes: AttributeValues;
  messages: PricingMessage[];
  trace?: LineTrace;
}

export interface PricingResult {
  currency: string | null;
  /** Sums over the lines that have a price. */
  listTotal: string;
  total: string;
  freight: string;
  lines: PricedLine[];
  /** What holds for the order as a whole. */
  attributes: AttributeValues;
  substitutions: Substitution[];
  messages: PricingMessage[];
  trace?: { facts: Record<string, Fact>; log: string[] };
}
