import { ALWAYS } from "@/lib/engine/model/conditions";
import type { Rule } from "@/lib/engine/model/rules";
import type { Source } from "@/lib/engine/model/sources";
import type { Target } from "@/lib/engine/model/sources/definition";
import type { RulesScreen } from "@/lib/services/defaulting/rules/queries";
import type { RuleInput } from "@/lib/services/defaulting/rules/rule-input";
import { formOf, type Blank } from "../../shared/editing/starting-form";
import type { Selection } from "../../shared/editing/use-selection";
import { blankSource } from "../../shared/sources/source-editor";

export type ListedRule = RulesScreen["rules"][number];

/** `row` is a stable key for reordering. It is not saved. */
export type SourceRow = Source & { row: number };

/** These come from the screen or the list of rules. The rest of a rule is in its form. */
type Settled = "id" | "entity" | "attribute" | "enabled" | "seeded" | "sample";

export interface RuleForm extends Omit<Rule, Settled> {
  sources: SourceRow[];
  /** For a copy: whether saving it disables the rule it was copied from. */
  replacesOriginal: boolean;
}

/** A free precedence ahead of the given one, as a new rule is mostly an exception to the old. */
export function freePrecedence(rules: ListedRule[], before: number): number {
  const taken = new Set(rules.map((rule) => rule.precedence));
  const lower = Array.from({ length: before }, (_, step) => before - 1 - step).filter(
    (each) => !taken.has(each),
  );

  return lower.find((each) => each > 0 && each % 10 === 0) ?? lower[0] ?? Math.max(...taken) + 10;
}

export function storedForm(
  { row, original }: Selection<ListedRule>,
  rules: ListedRule[],
  target: Target,
): RuleForm {
  const rule = row ?? original;
  const fallback = rules.find((each) => each.enabled && each.condition === ALWAYS);

  const blank: Blank<RuleForm> = {
    precedence: freePrecedence(rules, fallback?.precedence ?? 51),
    condition: fallback ? "" : ALWAYS,
    startDate: undefined,
    endDate: undefined,
    sources: [{ ...blankSource(target), row: 0 }],
    replacesOriginal: false,
  };
  if (!rule) return blank;

  // A seeded rule is mostly copied in order to change it, so the copy takes its place.
  const replacesOriginal = Boolean(original?.seeded && original.enabled);

  return formOf<RuleForm>(blank, {
    ...rule,
    precedence: row || replacesOriginal ? rule.precedence : freePrecedence(rules, rule.precedence),
    sources: rule.sources.map((source, index) => ({ ...source, row: index })),
    replacesOriginal,
  });
}

export function ruleInputOf(
  { sources, replacesOriginal, ...fields }: RuleForm,
  { row, original }: Selection<ListedRule>,
  { entity, attribute }: Pick<RulesScreen, "entity" | "attribute">,
): RuleInput {
  return {
    ...fields,
    id: row?.id,
    entity,
    attribute,
    enabled: row?.enabled ?? true,
    sources: sources.map(({ row: _, ...source }) => source),
    replaces: replacesOriginal ? original?.id : undefined,
  };
}
