import type { Catalog, SlottedAttribute } from "../model/catalog";
import { fitsHolder, mismatchWording } from "../model/find";
import { SourceFailure } from "../model/sandbox";
import { recordFault } from "./check-record";
import type { CompiledAttribute, CompiledRule } from "./compile/compiled";
import type { DefaultedRecord } from "./default-record";
import type { Origin } from "./result";
import { ruleReference, traceRules } from "./trace";

// What happens where the search for an attribute's default ends.

/** One source of one rule, as a place at which a search can stop. */
export interface Stop {
  catalog: Catalog;
  compiled: CompiledAttribute;
  attribute: SlottedAttribute;
  rule: CompiledRule;
  source: CompiledRule["sources"][number];
  origin: Origin;
}

export function stopsOf(catalog: Catalog, compiled: CompiledAttribute, rule: CompiledRule): Stop[] {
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
export function attempt({ source }: Stop, record: DefaultedRecord): unknown {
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
  stop: Stop,
  outcome: "used" | "invalid" | "failed",
  value: unknown,
  record: DefaultedRecord,
): void {
  if (record.traces)
    record.traces[stop.attribute.slot] = traceRules(stop.compiled, record, {
      rule: stop.rule,
      source: stop.source,
      outcome,
      value,
    });
}

function reject(stop: Stop, value: unknown, record: DefaultedRecord, fault?: string): void {
  const { code: attribute, name } = stop.attribute;

  if (value instanceof SourceFailure) {
    trace(stop, "failed", undefined, record);
    record.messages.push({
      code: "SOURCE_FAILED",
      attribute,
      text: `${name} was left empty, as its source failed. ${value.message}`,
    });
    return;
  }

  const reason = fault ?? mismatchWording(stop.catalog, stop.attribute, value);

  trace(stop, "invalid", value, record);
  record.messages.push({
    code: "INVALID_DEFAULT",
    attribute,
    text: `${name} was left empty, as its default is not valid. ${reason}`,
  });
}

export function settle(stop: Stop, value: unknown, record: DefaultedRecord): void {
  const { attribute } = stop;
  if (!fitsHolder(attribute, value)) return reject(stop, value, record);

  if (attribute.type === "reference") {
    const fault = recordFault(stop.catalog, record.call.records, attribute, value);
    if (fault) return reject(stop, value, record, fault.text);
  }

  // First, so that the tests see the record as the search did.
  if (record.traces) trace(stop, "used", value, record);

  record.row[attribute.slot] = value;
  record.origins[attribute.slot] = stop.origin;
}

export function settleNothing(compiled: CompiledAttribute, record: DefaultedRecord): void {
  const { slot, keepPrevious } = compiled.attribute;
  if (record.traces) record.traces[slot] = traceRules(compiled, record);

  const before = keepPrevious ? (record.previous?.[slot] ?? null) : null;
  if (before === null) return;

  record.row[slot] = before;
  record.origins[slot] = { kind: "kept" };
}
