import { readPath } from "../model/paths";
import { isInForce } from "../model/periods";
import type { CompiledAttribute, CompiledRule } from "./compile/compiled";
import type { DefaultedRecord } from "./default-record";
import type { RuleReference, RuleTrace, SourceTrace, TestTrace } from "./result";

// A trace is told afterwards, from where the search ended. So it cannot change a value.

interface Ending extends Pick<SourceTrace, "outcome" | "value"> {
  rule: CompiledRule;
  source: CompiledRule["sources"][number];
}

export function ruleReference({ rule }: CompiledRule): RuleReference {
  const { id, entity, precedence, condition } = rule;
  return id === undefined
    ? { entity, precedence, condition }
    : { id, entity, precedence, condition };
}

/** Every test gets a verdict, also those that the condition did not need to ask. */
function traceTests({ condition }: CompiledRule, record: DefaultedRecord): TestTrace[][] {
  return condition.groups.map((tests) =>
    tests.map(({ test, path, other, passes }) => {
      const actual = readPath(path, record);
      const compared = other && { otherActual: readPath(other, record) };

      return Object.assign({}, test, { actual }, compared, {
        passed: passes(actual, compared?.otherActual),
      });
    }),
  );
}

function traceSources(
  rule: CompiledRule,
  { logs }: DefaultedRecord,
  tried: number,
  ending?: Ending,
): SourceTrace[] {
  return rule.sources.map((each, index) => {
    const trace: SourceTrace = {
      source: { ...each.source },
      outcome: index < tried ? "empty" : "notReached",
    };

    if (each === ending?.source) {
      trace.outcome = ending.outcome;
      if (ending.value !== undefined) trace.value = ending.value;
    }

    const log = logs?.get(each);
    if (log?.length) trace.log = log;
    return trace;
  });
}

/** Without an ending, no source gave anything. */
export function traceRules(
  { rules }: CompiledAttribute,
  record: DefaultedRecord,
  ending?: Ending,
): RuleTrace[] {
  const last = ending ? rules.indexOf(ending.rule) : rules.length;

  return rules.map((rule, index) => {
    const traced = (outcome: RuleTrace["outcome"], tests: TestTrace[], tried: number): RuleTrace =>
      Object.assign(ruleReference(rule), {
        outcome,
        tests,
        sources: traceSources(rule, record, tried, ending),
      });

    if (!rule.active) return traced("disabled", [], 0);
    if (!isInForce(rule.rule, record.call.context.today)) return traced("notInForce", [], 0);
    if (index > last) return traced("notReached", [], 0);

    const groups = traceTests(rule, record);
    if (rule === ending?.rule)
      return traced(ending.outcome, groups.flat(), rule.sources.indexOf(ending.source));

    const holds =
      groups.length === 0 || groups.some((tests) => tests.every(({ passed }) => passed));
    return holds
      ? traced("empty", groups.flat(), rule.sources.length)
      : traced("conditionFalse", groups.flat(), 0);
  });
}
