import type { Condition } from "../model/conditions";
import type { Data } from "../model/data";
import type { Dependency } from "../model/dependencies";
import type { CustomFunction } from "../model/functions";
import type { LookupTable } from "../model/lookup-tables";
import type { Formula } from "../model/pricing/formulas";
import type { Link } from "../model/pricing/links";
import type { Modifier, ModifierList } from "../model/pricing/modifiers";
import type { PriceList } from "../model/pricing/price-lists";
import type { QualifierGroup } from "../model/pricing/qualifiers";
import type { PricingVocabulary } from "../model/pricing/wording";
import type { RowOf } from "../model/promising";
import type { Rule } from "../model/rules";
import type { CompiledSetup } from "../runtime";

export type FindingCode =
  | "AFTER_ALWAYS"
  | "BAD_CONSTANT"
  | "CANNOT_MATCH"
  | "CIRCULAR_READS"
  | "CONTRADICTION"
  | "DISABLED_DEPENDENCY"
  | "FIGURE_LOOP"
  | "MISSING_DEPENDENCY"
  | "NEVER_REACHED"
  | "NO_ATP_RULE"
  | "NO_CURRENCY"
  | "NOT_MAPPED"
  | "ODD_DISCOUNT"
  | "SOURCE_NEVER_REACHED"
  | "UNCONFIRMED_CONDITION"
  | "UNEVEN_BREAKS"
  | "UNKNOWN_PROFILE"
  | "UNUSED"
  | "UNWRITTEN_FUNCTION";

/** An error blocks Generate. A note is something that may well be meant. */
export type Severity = "error" | "warning" | "note";

interface Rows {
  rule: Rule;
  condition: Condition;
  dependency: Dependency;
  function: CustomFunction;
  lookupTable: LookupTable;
  link: Link;
  qualifierGroup: QualifierGroup;
  formula: Formula;
  priceList: PriceList;
  modifierList: ModifierList;
  modifier: Modifier;
  warehouse: RowOf<"warehouses">;
}

/** A row of the setup. A modifier's `owner` is its list. */
export type SetupRow = {
  [Kind in keyof Rows]: { kind: Kind; owner?: string; value: Rows[Kind] };
}[keyof Rows];

export interface Finding {
  code: FindingCode;
  severity: Severity;
  place: SetupRow;
  text: string;
  /** The row to save, which puts it right. */
  fix?: { label: string; row: SetupRow };
}

/** What the checks look at. */
export interface Checked extends CompiledSetup, PricingVocabulary {
  data: Data;
  /** For each warehouse and ATP rule of their own, how many checked items it stocks. */
  stock: { warehouse: string; rule: string | null; count: number }[];
}
