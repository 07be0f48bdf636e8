import type { CompiledEntity } from "../defaulting/compile/compiled";
import { defaultRecord, type DefaultedRecord } from "../defaulting/default-record";
import { completeDocument } from "../documents/complete-document";
import { figuresRead } from "../documents/figures";
import type { SlottedAttribute } from "../model/catalog";
import type { Context } from "../model/context";
import { own } from "../model/data";
import type { DocumentType } from "../model/dictionary";
import { fitsHolder } from "../model/find";
import { Report } from "../model/problems";
import type { Values } from "../model/values";
import { startCall, type Runtime } from "../runtime";
import { Column } from "./column";

/** A finished order, with all that it ended up with. */
export interface PastOrder {
  id: number;
  context: Context;
  header: Values;
  lines: Values[];
}

export type AttributeTest = (entity: string, attribute: string) => boolean;

export interface AttributeHistory {
  attribute: SlottedAttribute;
  recorded: Column;
  /** As entered, or as today's rules give it. */
  given: Column;
  /** The precedence of the rule that gave it. */
  rule: Column;
}

/** The headers or the lines of all orders, oldest first. */
export interface Level {
  compiled: CompiledEntity;
  attributes: AttributeHistory[];
  /** For each row, the row of its order's header. */
  orders: number[];
  parent?: Level;
}

export interface History {
  /** The id of each order. */
  ids: number[];
  levels: Level[];
}

function blankLevel(compiled: CompiledEntity, parent?: Level): Level {
  const attributes = compiled.entity.attributes.map((attribute) => ({
    attribute,
    recorded: new Column(),
    given: new Column(),
    rule: new Column(),
  }));

  return { compiled, attributes, orders: [], parent };
}

function enteredOf({ entity }: CompiledEntity, values: Values, isEntered: AttributeTest): Values {
  return Object.fromEntries(
    Object.entries(values).filter(([code, value]) => {
      const attribute = entity.attributesByCode.get(code);
      return attribute && fitsHolder(attribute, value) && isEntered(entity.code, code);
    }),
  );
}

function addRow(
  level: Level,
  order: number,
  recorded: Values,
  { row, origins }: DefaultedRecord,
): void {
  const index = level.orders.push(order) - 1;

  for (const each of level.attributes) {
    const { slot, code } = each.attribute;
    const [value, origin] = [own(recorded, code), origins[slot]];

    each.given.set(index, row[slot] ?? null);
    if (value === undefined || !fitsHolder(each.attribute, value)) continue;

    each.recorded.set(index, value);
    if (origin?.kind === "defaulted") each.rule.set(index, origin.rule.precedence);
  }
}

/** Defaults each order from what people enter, and keeps that beside what was recorded. Nothing is priced unless a rule reads the total. */
export function readHistory(
  runtime: Runtime,
  type: DocumentType,
  orders: Iterable<PastOrder>,
  isEntered: AttributeTest,
): History {
  const { catalog, entities } = runtime.compiled;
  const [headerEntity, lineEntity] = [entities.get(type.header), entities.get(type.line ?? "")];
  if (!headerEntity) return { ids: [], levels: [] };

  const header = blankLevel(headerEntity);
  const line = lineEntity && blankLevel(lineEntity, header);
  const figures = figuresRead(runtime.compiled, type.header);
  const ids: number[] = [];

  for (const order of orders) {
    const { context } = order;
    const entered = enteredOf(headerEntity, order.header, isEntered);
    const lines = line ? order.lines.map((each) => enteredOf(line.compiled, each, isEntered)) : [];

    if (figures.length > 0) {
      const parts = { header: { values: entered }, lines: lines.map((values) => ({ values })) };
      const request = { type: type.code, context, price: false, promise: false, ...parts };
      const { values } = completeDocument(runtime, request).header;

      for (const { code } of figures) entered[code] = values[code] ?? null;
    }

    const call = startCall(runtime, headerEntity.entity, { context, commit: false }, new Report());

    function complete(
      { compiled }: Level,
      values: Values,
      parent?: DefaultedRecord,
    ): DefaultedRecord {
      const given = compiled.entity.attributes.map(({ code }) => own(values, code));
      const change = { given, pinned: [], redefault: [] };

      return defaultRecord(catalog, compiled, change, { call, parent, trace: false });
    }

    const record = complete(header, entered);
    const row = ids.push(order.id) - 1;

    addRow(header, row, order.header, record);
    lines.forEach(
      (values, at) =>
        line && addRow(line, row, order.lines[at] ?? {}, complete(line, values, record)),
    );
  }

  return { ids, levels: line ? [header, line] : [header] };
}

/** On how many rows an attribute was recorded, and on how many of those it comes out the same. */
export function fitOf(
  { orders }: Level,
  { recorded, given }: AttributeHistory,
): { recorded: number; matched: number } {
  const fit = { recorded: 0, matched: 0 };

  for (let row = 0; row < orders.length; row++) {
    if (recorded.codeAt(row) === 0) continue;

    fit.recorded++;
    if (recorded.valueAt(row) === given.valueAt(row)) fit.matched++;
  }

  return fit;
}
