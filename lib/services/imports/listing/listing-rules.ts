import { randomUUID } from "node:crypto";
import { groupBy, joinKeys } from "@/lib/engine/model/collections";
import type { Rule } from "@/lib/engine/model/rules";
import type { Source } from "@/lib/engine/model/sources";
import type { ReportEntry } from "@/lib/exchange/report-wording";
import { canonicalJson, isSameJson } from "../../core/same-json";
import { storedRules, type StoredRule } from "../../setup/items";
import { keysOfPaths } from "../../setup/kinds/keys";
import type { ImportPlanner } from "../planner";
import type { Revision } from "../revision";
import { rulePlace } from "../rules/rules-sheet";

/** One row of a listing that has a source. */
export interface ListedRow extends Pick<
  Rule,
  "entity" | "attribute" | "condition" | "precedence" | "enabled"
> {
  place: Pick<ReportEntry, "rows" | "sheet">;
  order: number;
  source: Source;
  remark: string;
}

/** The rule that some rows describe. An existing rule that says the same is reused. */
function ruleOf(
  rows: [ListedRow, ...ListedRow[]],
  others: StoredRule[],
  isTaken: (id: string) => boolean,
): StoredRule {
  const [{ entity, attribute, condition, precedence, enabled }] = rows;
  const place = { entity, attribute, condition, precedence };
  const sources = [
    ...new Map(
      rows
        .toSorted((a, b) => a.order - b.order)
        .map(({ source }) => [canonicalJson(source), source]),
    ).values(),
  ];

  const before =
    others.find((each) => each.condition === condition && isSameJson(each.sources, sources)) ??
    others.find((each) => !each.seeded && rulePlace(each) === rulePlace(place));

  const id = isTaken(rulePlace(place)) ? randomUUID() : rulePlace(place);
  return { id, seeded: false, sample: false, ...before, ...place, enabled, sources };
}

/** A listing has all the rules of an attribute, so the others that it has here are disabled. */
export function putListedRules(
  planner: ImportPlanner,
  revision: Revision,
  rows: ListedRow[],
): void {
  const ofAttribute = ({ entity, attribute }: Pick<Rule, "entity" | "attribute">): string =>
    joinKeys(entity, attribute);
  const stored = groupBy(storedRules(planner.named.setup), ofAttribute);

  for (const [attribute, own] of groupBy(rows, ofAttribute)) {
    let others = stored.get(attribute) ?? [];

    for (const [first, ...rest] of groupBy(
      own,
      (row) => `${rulePlace(row)} ${row.enabled}`,
    ).values()) {
      if (!first) continue;

      const value = ruleOf(
        [first, ...rest],
        others,
        (id) => revision.find("rule", id) !== undefined,
      );
      const key = revision.put({ kind: "rule", value });

      others = others.filter(({ id }) => id !== value.id);
      for (const { place, remark } of [first, ...rest]) revision.account(key, place, remark);
    }

    for (const rule of others) revision.put({ kind: "rule", value: { ...rule, enabled: false } });
  }
}

/** Whatever the listing's flag says, an attribute that a condition tests has to be allowed there. */
export function allowTested({ named }: ImportPlanner, revision: Revision): void {
  for (const { entity, tests } of revision.all("condition")) {
    for (const key of keysOfPaths(
      named.catalog,
      entity,
      tests.map(({ attribute }) => attribute),
    )) {
      const item = revision.changes.get(key) ?? named.items.get(key);
      if (item?.kind === "attribute")
        revision.put({ ...item, value: { ...item.value, inConditions: true } });
    }
  }
}
