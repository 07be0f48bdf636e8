import type { Catalog } from "../model/catalog";
import type { Attribute } from "../model/dictionary";
import { fitsHolder, mismatchWording } from "../model/find";
import type { Frame } from "../model/frame";
import { readPath } from "../model/paths";
import { SourceFailure } from "../model/sandbox";
import { isEmpty, type Value } from "../model/values";
import type { Source } from "../sources";
import type { CompiledSource } from "../sources/definition";
import { recordFault } from "./check-record";
import type { CompiledAttribute, CompiledCondition, CompiledRule } from "./compile/compiled";
import type { Message, RuleTrace } from "./result";
import { traceSource, traceTests } from "./trace";

/** What one source came to. Anything but `empty` ends the search. */
export type Attempt =
  | { outcome: "empty" }
  | { outcome: "used"; value: Value }
  | { outcome: "invalid" | "failed"; value?: unknown; message: Message };

export type Finding = Exclude<Attempt, { outcome: "empty" }> & {
  rule: CompiledRule;
  source: Source;
};

function holds({ groups }: CompiledCondition, frame: Frame): boolean {
  return (
    groups.length === 0 ||
    groups.some((tests) => tests.every(({ path, passes }) => passes(readPath(path, frame))))
  );
}

function judge(catalog: Catalog, attribute: Attribute, value: unknown, frame: Frame): Attempt {
  const invalid = (reason: string): Attempt => {
    const text = `${attribute.name} was left empty, as its default is not valid. ${reason}`;
    const message: Message = { code: "INVALID_DEFAULT", attribute: attribute.code, text };
    return { outcome: "invalid", value, message };
  };

  if (isEmpty(value)) return { outcome: "empty" };
  if (!fitsHolder(attribute, value)) return invalid(mismatchWording(catalog, attribute, value));

  const fault = recordFault(catalog, frame.call.data, attribute, value);
  return fault ? invalid(fault.text) : { outcome: "used", value };
}

function attempt(
  catalog: Catalog,
  attribute: Attribute,
  source: CompiledSource,
  frame: Frame,
  log?: string[],
): Attempt {
  try {
    return judge(catalog, attribute, source.read(frame, log), frame);
  } catch (error) {
    if (!(error instanceof SourceFailure)) throw error;

    const text = `${attribute.name} was left empty, as its source failed. ${error.message}`;
    return {
      outcome: "failed",
      message: { code: "SOURCE_FAILED", attribute: attribute.code, text },
    };
  }
}

/**
 * Walks an attribute's rules up to the first source that is not empty.
 * `traces`, one for each rule, is only written to: tracing cannot change the result.
 */
export function findDefault(
  catalog: Catalog,
  { attribute, rules }: CompiledAttribute,
  frame: Frame,
  traces?: RuleTrace[],
): Finding | undefined {
  for (const [ruleIndex, rule] of rules.entries()) {
    if (!rule.active) continue;

    const trace = traces?.[ruleIndex];
    const applies = holds(rule.condition, frame);
    if (trace) traceTests(trace, rule.condition, frame, applies);
    if (!applies) continue;

    for (const [sourceIndex, source] of rule.sources.entries()) {
      const log: string[] | undefined = trace && [];
      const result = attempt(catalog, attribute, source, frame, log);

      if (trace) traceSource(trace, sourceIndex, result, log);
      if (result.outcome !== "empty") return { ...result, rule, source: source.source };
    }
  }

  return undefined;
}
