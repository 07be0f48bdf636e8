import type { Catalog, SlottedAttribute } from "../model/catalog";
import { fitsHolder, mismatchWording } from "../model/find";
import { SourceFailure } from "../model/sandbox";
import { recordFault } from "./check-record";
import type { CompiledAttribute, CompiledRule } from "./compile/compiled";
import type { DefaultedRecord } from "./default-record";
import type { Origin } from "./result";
import { ruleReference, traceRules } from "./trace";

// What happens where the search for an attribute's default ends.

/** One source of one rule, with all that is needed to accept or reject its value. */
export interface RuleSource {
  catalog: Catalog;
  compiled: CompiledAttribute;
  attribute: SlottedAttribute;
  rule: CompiledRule;
  source: CompiledRule["sources"][number];
  origin: Origin;
}

export function ruleSourcesOf(
  catalog: Catalog,
  compiled: CompiledAttribute,
  rule: CompiledRule,
): RuleSource[] {
  return rule.sources.map((source) => ({
    catalog,
    compiled,
    attribute: compiled.attribute,
    rule,
    source,
    origin: { kind: "defaulted", rule: ruleReference(rule), source: source.source },
  }));
}

/** What a source gives. A failure is given too, and ends the search as a value would. */
export function attempt({ source }: RuleSource, record: DefaultedRecord): unknown {
  const log = record.logs && [];
  if (log) record.logs?.set(source, log);

  try {
    return source.read(record, log);
  } catch (error) {
    if (error instanceof SourceFailure) return error;
    throw error;
  }
}

function trace(
  tried: RuleSource,
  outcome: "used" | "invalid" | "failed",
  value: unknown,
  record: DefaultedRecord,
): void {
  if (record.traces)
    record.traces[tried.attribute.slot] = traceRules(tried.compiled, record, {
      rule: tried.rule,
      source: tried.source,
      outcome,
      value,
    });
}

function reject(tried: RuleSource, value: unknown, record: DefaultedRecord, fault?: string): void {
  const { code: attribute, name } = tried.attribute;

  if (value instanceof SourceFailure) {
    trace(tried, "failed", undefined, record);
    record.messages.push({
      code: "SOURCE_FAILED",
      attribute,
      text: `${name} was left empty, as its source failed. ${value.message}`,
    });
    return;
  }

  const reason = fault ?? mismatchWording(tried.catalog, tried.attribute, value);

  trace(tried, "invalid", value, record);
  record.messages.push({
    code: "INVALID_DEFAULT",
    attribute,
    text: `${name} was left empty, as its default is not valid. ${reason}`,
  });
}

export function settle(tried: RuleSource, value: unknown, record: DefaultedRecord): void {
  const { attribute } = tried;
  if (!fitsHolder(attribute, value)) return reject(tried, value, record);

  if (attribute.type === "reference") {
    const fault = recordFault(tried.catalog, record.call.records, attribute, value);
    if (fault) return reject(tried, value, record, fault.text);
  }

  // First, so that the tests see the record as the search did.
  if (record.traces) trace(tried, "used", value, record);

  record.row[attribute.slot] = value;
  record.origins[attribute.slot] = tried.origin;
}

export function settleNothing(compiled: CompiledAttribute, record: DefaultedRecord): void {
  const { slot, keepPrevious } = compiled.attribute;
  if (record.traces) record.traces[slot] = traceRules(compiled, record);

  const before = keepPrevious ? (record.previous?.[slot] ?? null) : null;
  if (before === null) return;

  record.row[slot] = before;
  record.origins[slot] = { kind: "kept" };
}
