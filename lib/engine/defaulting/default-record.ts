import type { Catalog, CatalogEntity, SlottedAttribute } from "../model/catalog";
import type { Context } from "../model/context";
import type { Call, Frame, Row } from "../model/frame";
import { profileValue } from "../model/profiles";
import type { CompiledSource } from "../model/sources/definition";
import { byAttribute } from "./by-attribute";
import { recordFault } from "./check-record";
import { clearedByChange } from "./clearing";
import type { CompiledEntity } from "./compile/compiled";
import type { RecordChange } from "./request";
import type { AttributeTrace, DefaultingResult, Message, Origin, RuleTrace } from "./result";
import { searchesOf } from "./search";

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
  previous?: Row;
  /** An empty attribute has none. Records share them, so results get copies from `originOf`. */
  origins: (Origin | undefined)[];
  messages: Message[];
  /** What an update cleared, with the triggers behind each. */
  cleared?: Map<SlottedAttribute, string[]>;
  traces?: RuleTrace[][];
  /** What functions wrote, while tracing. */
  logs?: Map<CompiledSource, string[]>;
}

const ENTERED: Origin = { kind: "entered" };
const KEPT: Origin = { kind: "kept" };

/** Whether the entity's Enable Defaulting Rule profile, if it has one, lets rules run. */
export function rulesEnabled(
  catalog: Catalog,
  { enabledBy }: CatalogEntity,
  context: Context,
): boolean {
  const profile = enabledBy === undefined ? undefined : catalog.profiles.get(enabledBy);
  return !profile || profileValue(profile, context) !== false;
}

/** The record with the given values over the previous ones, and nothing defaulted yet. */
export function startRecord(
  catalog: Catalog,
  entity: CatalogEntity,
  { given, previous }: RecordChange,
  { call, parent, trace }: RecordOptions,
): DefaultedRecord {
  const row = (previous ?? entity.blankRow).slice();
  const origins =
    previous?.map((value) => (value === null ? undefined : KEPT)) ?? new Array<Origin>(row.length);
  const messages: Message[] = [];

  for (let slot = 0; slot < row.length; slot++) {
    const value = given[slot];
    if (value === undefined) continue;

    row[slot] = value;
    origins[slot] = ENTERED;
  }

  for (const attribute of entity.references) {
    const fault = recordFault(catalog, call.records, attribute, given[attribute.slot]);
    if (!fault) continue;

    messages.push({
      code: fault.code,
      attribute: attribute.code,
      text: `${fault.text} ${attribute.name} stays as entered.`,
    });
  }

  const traces = trace ? row.map(() => []) : undefined;
  const logs = trace ? new Map() : undefined;

  return {
    entity,
    row,
    previous,
    parent,
    call,
    origins,
    messages,
    cleared: undefined,
    traces,
    logs,
  };
}

/** Empties what a change clears. Gives a list by slot in which only those are `undefined`. */
function clear(compiled: CompiledEntity, change: RecordChange, record: DefaultedRecord): unknown[] {
  const settled: unknown[] = record.row.slice();
  record.cleared = clearedByChange(compiled, change, record.row);

  for (const { slot } of record.cleared.keys()) {
    record.row[slot] = null;
    record.origins[slot] = settled[slot] = undefined;
  }

  return settled;
}

/** Defaults a new record, or what a change to one has cleared. */
export function defaultRecord(
  catalog: Catalog,
  compiled: CompiledEntity,
  change: RecordChange,
  options: RecordOptions,
): DefaultedRecord {
  const record = startRecord(catalog, compiled.entity, change, options);

  // With no rule to fill them again, clearing dependents would only lose values.
  if (options.withoutRules || !rulesEnabled(catalog, compiled.entity, options.call.context))
    return record;

  const settled = change.previous ? clear(compiled, change, record) : change.given;
  searchesOf(compiled, catalog)(record, settled);

  return record;
}

export function originOf(record: DefaultedRecord, { slot }: SlottedAttribute): Origin {
  const origin = record.origins[slot] ?? { kind: "empty" };
  return origin.kind === "defaulted"
    ? { kind: "defaulted", rule: { ...origin.rule }, source: { ...origin.source } }
    : { ...origin };
}

export function toResult(record: DefaultedRecord): DefaultingResult {
  const { entity, row, messages, traces, cleared } = record;
  const values = byAttribute(entity, row);
  if (!traces) return { values, messages };

  const trace = entity.attributes.map((attribute): AttributeTrace => {
    const [origin, rules = [], clearedBy] = [
      originOf(record, attribute),
      traces[attribute.slot],
      cleared?.get(attribute),
    ];
    return clearedBy ? { origin, rules, clearedBy } : { origin, rules };
  });

  return { values, messages, trace: byAttribute(entity, trace) };
}
