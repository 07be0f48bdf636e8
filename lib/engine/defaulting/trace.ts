import type { Frame } from "../model/frame";
import { readPath } from "../model/paths";
import type { CompiledCondition, CompiledRule } from "./compile/compiled";
import type { RuleReference, RuleTrace, SourceTrace } from "./result";

export function ruleReference({ rule }: CompiledRule): RuleReference {
  const { id, entity, precedence, condition } = rule;
  return { ...(id !== undefined && { id }), entity, precedence, condition };
}

/** A rule's trace before the search comes to it. */
export function blankTrace(rule: CompiledRule): RuleTrace {
  return {
    ...ruleReference(rule),
    outcome: rule.active ? "notReached" : "disabled",
    tests: [],
    sources: rule.sources.map(({ source }) => ({ source: { ...source }, outcome: "notReached" })),
  };
}

/** Gives every test a verdict, also those that the condition did not need to ask. */
export function traceTests(
  trace: RuleTrace,
  { groups }: CompiledCondition,
  frame: Frame,
  holds: boolean,
): void {
  trace.outcome = holds ? "empty" : "conditionFalse";

  trace.tests = groups.flat().map(({ test, path, passes }) => {
    const actual = readPath(path, frame);
    return { ...test, actual, passed: passes(actual) };
  });
}

export function traceSource(
  trace: RuleTrace,
  index: number,
  { outcome, value }: Pick<SourceTrace, "outcome" | "value">,
  log: string[] = [],
): void {
  const entry = trace.sources[index];
  if (!entry) return;

  trace.outcome = entry.outcome = outcome;
  if (value !== undefined) entry.value = value;
  if (log.length > 0) entry.log = log;
}
