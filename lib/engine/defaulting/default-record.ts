import type { Catalog, CatalogEntity, SlottedAttribute } from "../model/catalog";
import type { Context } from "../model/context";
import type { Call, Frame } from "../model/frame";
import { profileValue } from "../model/profiles";
import { recordFault } from "./check-record";
import { clearedByChange } from "./clearing";
import type { CompiledAttribute, CompiledEntity } from "./compile/compiled";
import { findDefault } from "./find-default";
import type { RecordChange } from "./request";
import type { DefaultingResult, Message, Origin, RuleTrace } from "./result";
import { blankTrace, ruleReference } from "./trace";

export interface RecordOptions {
  call: Call;
  parent?: Frame;
  trace: boolean;
  /** Takes the given values and does nothing else, as for a template. */
  withoutRules?: boolean;
}

/** A record after defaulting. Lists by attribute are in slot order. */
export interface DefaultedRecord extends Frame {
  entity: CatalogEntity;
  origins: Origin[];
  messages: Message[];
  /** The attributes that were looked for in this call, with the triggers behind each. */
  pending: Map<SlottedAttribute, string[] | undefined>;
  traces?: RuleTrace[][];
}

/** Whether the entity's Enable Defaulting Rule profile, if it has one, lets rules run. */
export function rulesEnabled(catalog: Catalog, entity: CatalogEntity, context: Context): boolean {
  const profile = catalog.profiles.get(entity.enabledBy ?? "");
  return !profile || profileValue(profile, context) !== false;
}

/** The record with the given values over the previous ones, and nothing defaulted yet. */
function startRecord(
  catalog: Catalog,
  entity: CatalogEntity,
  { given, previous }: RecordChange,
  { call, parent, trace }: RecordOptions,
): DefaultedRecord {
  const row = previous?.slice() ?? entity.attributes.map(() => null);
  const origins = row.map((value): Origin => ({ kind: value === null ? "empty" : "kept" }));
  const messages: Message[] = [];

  for (const [attribute, value] of given) {
    row[attribute.slot] = value;
    origins[attribute.slot] = { kind: "entered" };

    const fault = recordFault(catalog, call.data, attribute, value);
    if (!fault) continue;

    const text = `${fault.text} ${attribute.name} stays as entered.`;
    messages.push({ code: fault.code, attribute: attribute.code, text });
  }

  const traces = trace ? row.map(() => []) : undefined;
  return { entity, row, parent, call, origins, messages, pending: new Map(), traces };
}

function defaultAttribute(
  catalog: Catalog,
  compiled: CompiledAttribute,
  record: DefaultedRecord,
  { previous }: RecordChange,
): void {
  const { slot, keepPrevious } = compiled.attribute;

  if (record.traces) record.traces[slot] = compiled.rules.map(blankTrace);
  const found = findDefault(catalog, compiled, record, record.traces?.[slot]);
  const before = previous?.[slot] ?? null;

  if (found?.outcome === "used") {
    record.row[slot] = found.value;
    record.origins[slot] = {
      kind: "defaulted",
      rule: ruleReference(found.rule),
      source: { ...found.source },
    };
  } else if (found) {
    record.messages.push(found.message);
  } else if (keepPrevious && before !== null) {
    record.row[slot] = before;
    record.origins[slot] = { kind: "kept" };
  }
}

/** Defaults a new record, or what a change to one has cleared. */
export function defaultRecord(
  catalog: Catalog,
  compiled: CompiledEntity,
  change: RecordChange,
  options: RecordOptions,
): DefaultedRecord {
  const { entity, order } = compiled;
  const record = startRecord(catalog, entity, change, options);

  // With no rule to fill them again, clearing dependents would only lose values.
  if (options.withoutRules || !rulesEnabled(catalog, entity, options.call.context)) return record;

  record.pending = change.previous
    ? clearedByChange(compiled, change, record.row)
    : new Map(
        entity.attributes
          .filter((each) => !change.given.has(each))
          .map((each) => [each, undefined]),
      );

  for (const { slot } of record.pending.keys()) {
    record.row[slot] = null;
    record.origins[slot] = { kind: "empty" };
  }

  for (const next of order) {
    if (record.pending.has(next.attribute)) defaultAttribute(catalog, next, record, change);
  }

  return record;
}

export function byAttribute<Item>(
  entity: CatalogEntity,
  itemOf: (attribute: SlottedAttribute) => Item,
): Record<string, Item> {
  return Object.fromEntries(entity.attributes.map((each) => [each.code, itemOf(each)]));
}

export function originOf(record: DefaultedRecord, { slot }: SlottedAttribute): Origin {
  return record.origins[slot] ?? { kind: "empty" };
}

export function toResult(record: DefaultedRecord): DefaultingResult {
  const { entity, row, messages, traces, pending } = record;
  const values = byAttribute(entity, ({ slot }) => row[slot] ?? null);
  if (!traces) return { values, messages };

  const trace = byAttribute(entity, (attribute) => {
    const clearedBy = pending.get(attribute);
    const rules = traces[attribute.slot] ?? [];
    return { origin: originOf(record, attribute), rules, ...(clearedBy && { clearedBy }) };
  });

  return { values, messages, trace };
}
