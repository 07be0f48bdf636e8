import type { Origin, RuleTrace, SourceTrace } from "@/lib/engine/defaulting/result";
import type { PartResult } from "@/lib/engine/documents/request";
import type { Attribute } from "@/lib/engine/model/dictionary";
import { PARENT } from "@/lib/engine/model/paths";
import { sourceLabel } from "@/lib/engine/model/sources";
import {
  describeDates,
  describePath,
  describeTest,
  describeValue,
  tryPath,
} from "@/lib/engine/model/wording";
import { refuse } from "../../core/result";
import { findItem } from "../../setup/items";
import { placeHref } from "../../setup/kinds";
import { conditionName } from "../../setup/kinds/defaulting";
import type { NamedSetup } from "../../setup/named-setup";
import { describeOrigin, sourceText } from "./describe-origin";

export interface SourceVerdict extends Pick<SourceTrace, "outcome" | "log"> {
  label: string;
  text: string;
  value?: string;
}

export interface RuleVerdict extends Omit<RuleTrace, "tests" | "sources"> {
  conditionName: string;
  /** When it is in force. Empty if it always is. */
  dates: string;
  tests: { group: number; text: string; actual: string; passed: boolean }[];
  sources: SourceVerdict[];
}

/** The trace of one attribute, in the words an analyst knows. */
export interface Explanation {
  entity: string;
  attribute: string;
  name: string;
  /** Absent if the attribute is empty. */
  value?: string;
  originKind: Origin["kind"];
  origin: string;
  /** The modifier that substituted it, if one did. */
  modifierHref?: string;
  messages: string[];
  /** The names of the triggers that cleared it. Empty if it was reset. */
  clearedBy?: string[];
  /** Whether the first of them is on the header, or for a line's payment on the line. */
  isClearedFromAbove: boolean;
  rules: RuleVerdict[];
}

function explainRule(named: NamedSetup, attribute: Attribute, rule: RuleTrace): RuleVerdict {
  const entity = named.catalog.entities.get(rule.entity);
  const say = (path: string, value: unknown): string =>
    describeValue(named, entity && tryPath(named.catalog, entity, path)?.end, value);

  return {
    ...rule,
    dates: describeDates(findItem(named.items, "rule", rule.id ?? "")?.value ?? {}),
    conditionName: conditionName(named, rule.entity, rule.condition),

    tests: rule.tests.map((test) => ({
      group: test.group,
      passed: test.passed,
      text: entity ? describeTest(named, entity, test) : test.attribute,
      actual:
        test.other === undefined
          ? `it is ${say(test.attribute, test.actual)}`
          : `they are ${say(test.attribute, test.actual)} and ${say(test.other, test.otherActual)}`,
    })),

    sources: rule.sources.map(({ source, outcome, value, log }) => ({
      outcome,
      log,
      label: sourceLabel(source.type),
      text: sourceText(named, rule.entity, attribute.code, source),
      value: value === undefined ? undefined : describeValue(named, attribute, value),
    })),
  };
}

export function explain(
  named: NamedSetup,
  entityCode: string,
  code: string,
  part: PartResult,
): Explanation {
  const entity = named.catalog.entities.get(entityCode);
  const attribute = entity?.attributesByCode.get(code);
  if (!entity || !attribute) refuse("UNKNOWN_ATTRIBUTE", "", "There is no such attribute.");

  const value = part.values[code] ?? null;
  const origin = part.origins[code] ?? { kind: "empty" };
  const trace = part.trace?.[code];

  return {
    entity: entityCode,
    attribute: code,
    name: attribute.name,
    value: value === null ? undefined : describeValue(named, attribute, value),
    originKind: origin.kind,
    origin: describeOrigin(named, entity, code, origin),
    modifierHref:
      origin.kind === "substituted"
        ? placeHref({ kind: "modifier", owner: origin.list, code: origin.modifier })
        : undefined,
    messages: part.messages.filter((each) => each.attribute === code).map((each) => each.text),
    clearedBy: trace?.clearedBy?.map((trigger) => describePath(named.catalog, entity, trigger)),
    isClearedFromAbove: trace?.clearedBy?.[0]?.startsWith(`${PARENT}.`) ?? false,
    rules: (trace?.rules ?? []).map((rule) => explainRule(named, attribute, rule)),
  };
}
