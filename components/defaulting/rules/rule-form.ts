import { ALWAYS } from "@/lib/engine/model/conditions";
import type { Source } from "@/lib/engine/model/sources";
import type { Target } from "@/lib/engine/model/sources/definition";
import type { RulesScreen } from "@/lib/services/defaulting/rules/queries";
import type { RuleInput } from "@/lib/services/defaulting/rules/rule-input";
import type { Selection } from "../../shared/editing/use-selection";
import { blankSource } from "../../shared/sources/source-editor";

export type ListedRule = RulesScreen["rules"][number];

/** A source with a number that stays with it while it is moved. */
export type SourceRow = Source & { row: number };

export interface RuleForm {
  precedence: number;
  condition: string;
  sources: SourceRow[];
  /** For a copy: whether saving it disables the rule it was copied from. */
  replacesOriginal: boolean;
}

export function sourceOf({ row, ...source }: SourceRow): Source {
  return source;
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
  const numbered = (sources: Source[]): SourceRow[] =>
    sources.map((source, index) => ({ ...source, row: index }));

  if (!rule) {
    const fallback = rules.find((each) => each.enabled && each.condition === ALWAYS);

    return {
      precedence: fallback ? freePrecedence(rules, fallback.precedence) : freePrecedence(rules, 51),
      condition: fallback ? "" : ALWAYS,
      sources: numbered([blankSource(target)]),
      replacesOriginal: false,
    };
  }

  // A seeded rule is mostly copied in order to change it, so the copy takes its place.
  const replacesOriginal = Boolean(original?.seeded && original.enabled);

  return {
    precedence: row || replacesOriginal ? rule.precedence : freePrecedence(rules, rule.precedence),
    condition: rule.condition,
    sources: numbered(rule.sources),
    replacesOriginal,
  };
}

export function ruleInputOf(
  form: RuleForm,
  { row, original }: Selection<ListedRule>,
  { entity, attribute }: Pick<RulesScreen, "entity" | "attribute">,
): RuleInput {
  return {
    id: row?.id,
    entity,
    attribute,
    enabled: row?.enabled ?? true,
    precedence: form.precedence,
    condition: form.condition,
    sources: form.sources.map(sourceOf),
    replaces: form.replacesOriginal ? original?.id : undefined,
  };
}
