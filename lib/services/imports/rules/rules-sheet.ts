import { randomUUID } from "node:crypto";
import { groupBy, joinKeys } from "@/lib/engine/model/collections";
import type { Period } from "@/lib/engine/model/periods";
import type { Rule } from "@/lib/engine/model/rules";
import type { Source } from "@/lib/engine/model/sources";
import { byName } from "@/lib/engine/model/wording";
import type { Layout } from "@/lib/exchange/columns";
import { cellOf, type Cell } from "@/lib/exchange/sheet";
import type { Table } from "@/lib/exchange/table";
import type { TableRow } from "@/lib/exchange/table-row";
import { isSameJson } from "../../core/same-json";
import type { FindKeys } from "../../data/records/find-key";
import { KEY_HOLDER } from "../../data/records/stored-records";
import { conditionsOf } from "../../defaulting/conditions";
import { findItem, storedRules } from "../../setup/items";
import type { NamedSetup } from "../../setup/named-setup";
import { ownershipOf } from "../../setup/revise-draft";
import { nameOrCode, readNamed } from "../names";
import type { ImportPlanner } from "../planner";
import type { Revision } from "../revision";
import {
  ATTRIBUTE,
  DATES,
  ENABLED,
  ENTITY,
  readAttribute,
  readDates,
  readEntity,
  readRank,
  SEEDED,
} from "./columns";
import { edited } from "./conditions-sheet";
import { readSource, sourceCells } from "./source-cells";

export const RULES_LAYOUT: Layout = {
  name: "Rules",
  together: [ENTITY.code, ATTRIBUTE.code],
  columns: [
    ENTITY,
    ATTRIBUTE,
    { code: "precedence", name: "Precedence", type: "number", required: true },
    { code: "condition", name: "Condition", required: true },
    { code: "order", name: "Source Order", type: "number" },
    { code: "sourceType", name: "Source Type", required: true },
    { code: "sourceValue", name: "Source Value", required: true },
    ENABLED,
    SEEDED,
    { code: "passed", name: "Passed To Function" },
    { code: "id", name: "Rule Id" },
    ...DATES,
  ],
};

export function ruleRows(named: NamedSetup, findKeys: FindKeys): Cell[][] {
  return [...named.entities.values()].flatMap(({ entity, order }) => {
    const conditions = conditionsOf(named.setup.conditions, entity.code);
    const attributes = entity.fixedDefaults
      ? []
      : order.toSorted((a, b) => byName(a.attribute, b.attribute));

    return attributes.flatMap(({ attribute: target, rules }) =>
      rules.flatMap(({ rule }) => {
        const sources = rule.sources.map((source) =>
          sourceCells(named, findKeys, { entity, target }, source),
        );
        const names = [
          nameOrCode(named.catalog.entities.values(), entity.code),
          nameOrCode(entity.attributes, target.code),
        ];

        return (sources.length > 0 ? sources : [undefined]).map((source, index) =>
          [
            ...[...names, rule.precedence, nameOrCode(conditions, rule.condition)],
            ...[index + 1, source?.sourceType, source?.sourceValue],
            ...[rule.enabled, rule.seeded, source?.passed, rule.id, rule.startDate, rule.endDate],
          ].map(cellOf),
        );
      }),
    );
  });
}

type RulePlace = Pick<Rule, "entity" | "attribute" | "condition" | "precedence">;

/** Identifies a rule that has no id, and becomes the id of a new rule. */
export function rulePlace({ entity, attribute, condition, precedence }: RulePlace): string {
  return [entity, attribute, condition, precedence].join(".");
}

interface ReadRow extends RulePlace {
  row: TableRow;
  id: string;
  enabled?: boolean;
  dates: Period;
  order: number;
  source?: Source;
}

function readRows(planner: ImportPlanner, revision: Revision, table: Table): ReadRow[] {
  const conditions = groupBy(revision.all("condition"), ({ entity }) => entity);
  const stored = groupBy(storedRules(planner.named.setup), ({ entity, attribute }) =>
    joinKeys(entity, attribute),
  );

  return planner.read(table, (row) => {
    const entity = readEntity(planner, row);
    const target = readAttribute(row, entity);
    const sources = (stored.get(joinKeys(entity.code, target.code)) ?? []).flatMap(
      (rule) => rule.sources,
    );

    row.required("precedence");
    if (!target.defaultable || entity.fixedDefaults)
      row.refuse("attribute", `${target.name} takes no defaulting rules.`);

    const whyNot = `${entity.name} has no such condition. Add it on the Conditions sheet.`;
    const hasSource = row.text("sourceType") || row.text("sourceValue");

    return {
      row,
      id: String(planner.value(row, "id", { ...KEY_HOLDER, name: "Rule Id" }) ?? ""),
      entity: entity.code,
      attribute: target.code,
      precedence: readRank(row, "precedence") ?? 0,
      condition: readNamed(row, "condition", conditions.get(entity.code) ?? [], whyNot).code,
      enabled: row.flag("enabled"),
      dates: readDates(row),
      order: row.numeric("order") ?? Infinity,
      source: hasSource ? readSource(planner, row, { entity, target }, sources) : undefined,
    };
  });
}

/** The rows of each rule by its id. A row without one joins the rule in the same place, or starts one. */
function groupRows(planner: ImportPlanner, rows: ReadRow[]): Map<string, ReadRow[]> {
  const given = new Set(rows.map(({ id }) => id));
  const others = storedRules(planner.named.setup).filter(({ id }) => !given.has(id));
  const ids = new Map(others.map((each) => [rulePlace(each), each.id]));
  const withIds = groupBy(
    rows.filter(({ id }) => id),
    rulePlace,
  );

  return groupBy(rows, (row) => {
    const place = rulePlace(row);
    if (row.id) return row.id;

    // An enabled row beside a rule that is switched off replaces it, and is not its last source.
    const mate = withIds
      .get(place)
      ?.findLast(({ enabled }) => enabled === undefined || (row.enabled ?? enabled) === enabled);
    if (mate) return mate.id;

    if (!ids.has(place))
      ids.set(
        place,
        given.has(place) || findItem(planner.named.items, "rule", place) ? randomUUID() : place,
      );
    return ids.get(place) ?? place;
  });
}

export function planRules(planner: ImportPlanner, revision: Revision, table: Table): void {
  for (const [id, rows] of groupRows(planner, readRows(planner, revision, table))) {
    const [first] = rows;
    if (!first) continue;

    const where = planner.placeOf(
      table,
      rows.map(({ row }) => row.number),
    );
    const odd = rows.find((row) => rulePlace(row) !== rulePlace(first));

    if (odd) {
      const text = `Rows ${first.row.number} and ${odd.row.number} have the same Rule Id, but differ in attribute, precedence or condition. Change all rows of a rule alike, or clear the Rule Id for a new rule.`;
      planner.tell("refused", () => ({ ...where, title: odd.row.where("id"), text }));
      continue;
    }

    const before = findItem(planner.named.items, "rule", id);
    const { entity, attribute, precedence, condition } = first;

    // An emptied cell is an edit too, so it goes as "".
    const dateOf = (name: keyof Period): string | undefined =>
      edited(
        rows.map(({ dates }) => (name in dates ? (dates[name] ?? "") : undefined)),
        before?.value[name] ?? "",
      ) || undefined;

    // A field that is added to rules fails to compile here, until the sheet has a column for it.
    const value = {
      id,
      entity,
      attribute,
      precedence,
      condition,
      ...ownershipOf(before),
      enabled:
        edited(
          rows.map(({ enabled }) => enabled),
          before?.value.enabled,
        ) ?? true,
      startDate: dateOf("startDate"),
      endDate: dateOf("endDate"),
      sources: rows
        .toSorted((a, b) => a.order - b.order || 0)
        .flatMap(({ source }) => source ?? []),
    } satisfies Record<keyof Rule, unknown>;

    if (
      before?.value.seeded &&
      rows.every((row) => !row.id) &&
      !isSameJson(before.value.sources, value.sources)
    ) {
      const text = `A seeded rule has this condition and precedence ${precedence}, and cannot be edited. For a new rule, use another precedence.`;
      planner.tell("refused", () => ({ ...where, title: first.row.where("precedence"), text }));
      continue;
    }

    revision.account(revision.put({ kind: "rule", value }), where);
  }
}
