import type { CompiledAttribute, CompiledRule } from "../defaulting/compile/compiled";
import { ALWAYS, groupTests, type Condition } from "../model/conditions";
import { covers } from "../model/periods";
import { perObject } from "../model/remembering";
import type { Rule } from "../model/rules";
import { definitionOf, type Source } from "../model/sources";
import { countWording, listWording } from "../model/wording";
import type { Checked, Finding } from "./finding";
import { claimOf, excludes, mightHold, type Claim } from "./possible";

function isSure({ catalog }: Checked, rule: Rule, source: Source): boolean {
  return definitionOf(source).isSure(source, catalog, rule);
}

/** Always is one group with nothing to test. */
const groupsOf = perObject(({ tests }: Condition): Claim[][] =>
  tests.length === 0 ? [[]] : groupTests(tests).map((group) => group.map(claimOf)),
);

const canHold = perObject((group: Claim[]) => mightHold(group));

function isHiddenBy(rule: CompiledRule, earlier: CompiledRule[]): boolean {
  return groupsOf(rule.condition.condition).every((group) => {
    const rivals: Claim[][] = [];

    for (const { condition } of earlier)
      for (const other of groupsOf(condition.condition))
        if (!excludes(group, other)) rivals.push(other);

    return rivals.length > 0 ? !mightHold(group, rivals) : !canHold(group);
  });
}

const nameOf = ({ rule, condition }: CompiledRule): string =>
  `${condition.condition.name} (precedence ${rule.precedence})`;

/** The nearest free precedence above another rule, if there is one. */
function moveBefore(
  { rules }: CompiledAttribute,
  { rule }: CompiledRule,
  other: CompiledRule,
): Finding["fix"] {
  const precedence = other.rule.precedence - 1;
  const isFree = precedence >= 0 && rules.every((each) => each.rule.precedence !== precedence);

  return isFree
    ? {
        label: `Rank it before ${other.condition.condition.name}`,
        row: { kind: "rule", value: { ...rule, precedence } },
      }
    : undefined;
}

/** `sure` are those of the `earlier` rules that always give a value. */
function* checkRank(
  attribute: CompiledAttribute,
  own: CompiledRule,
  earlier: CompiledRule[],
  sure: CompiledRule[],
): Generator<Finding> {
  const { rule } = own;
  const place = { kind: "rule", value: rule } as const;
  const always = earlier.find((each) => each.rule.condition === ALWAYS);

  // A condition that can never hold is told of by itself.
  if (isHiddenBy(own, [])) return;

  if (isHiddenBy(own, sure)) {
    const alone = sure.find((each) => isHiddenBy(own, [each]));
    const cause = alone
      ? `${nameOf(alone)} comes first, and always gives a value`
      : `one of ${listWording(sure.map(nameOf))} comes first, and gives a value`;
    const isNarrower = alone && !isHiddenBy(alone, [own]);

    yield {
      code: "NEVER_REACHED",
      severity: "warning",
      place,
      text: `The rule ${nameOf(own)} is never reached. Whenever its condition holds, ${cause}.`,
      fix: (isNarrower && moveBefore(attribute, own, alone)) || {
        label: "Disable the hidden rule",
        row: { kind: "rule", value: { ...rule, enabled: false } },
      },
    };
  } else if (always && rule.condition !== ALWAYS) {
    // A second Always is plainly meant as the fallback of the first.
    yield {
      code: "AFTER_ALWAYS",
      severity: "warning",
      place,
      text: `The rule ${nameOf(own)} is ranked after ${nameOf(always)}, so it is tried only when that finds nothing.`,
      fix: moveBefore(attribute, own, always),
    };
  }
}

function* checkSources(checked: Checked, own: CompiledRule): Generator<Finding> {
  const { rule } = own;
  const reached = rule.sources.findIndex((source) => isSure(checked, rule, source)) + 1;
  if (reached === 0 || reached === rule.sources.length) return;

  const row = {
    kind: "rule",
    value: { ...rule, sources: rule.sources.slice(0, reached) },
  } as const;

  yield {
    code: "SOURCE_NEVER_REACHED",
    severity: "warning",
    place: { kind: "rule", value: rule },
    text: `In the rule ${nameOf(own)}, source ${reached} always has a value, so what comes after it is never tried.`,
    fix: rule.seeded
      ? undefined
      : { label: `Remove ${countWording(rule.sources.length - reached, "source")}`, row },
  };
}

export function* checkReach(checked: Checked): Generator<Finding> {
  for (const attribute of [...checked.entities.values()].flatMap(({ order }) => order)) {
    const [earlier, sure]: [CompiledRule[], CompiledRule[]] = [[], []];

    for (const rule of attribute.rules.filter(({ active }) => active)) {
      const isCovering = (each: CompiledRule): boolean => covers(each.rule, rule.rule);

      yield* checkRank(attribute, rule, earlier.filter(isCovering), sure.filter(isCovering));
      yield* checkSources(checked, rule);

      earlier.push(rule);
      if (rule.rule.sources.some((source) => isSure(checked, rule.rule, source))) sure.push(rule);
    }
  }

  for (const condition of checked.setup.conditions.filter(({ enabled }) => enabled)) {
    const groups = groupTests(condition.tests);
    const impossible = groups
      .filter((group) => !mightHold(group.map(claimOf)))
      .map((group) => String(group[0]?.group));
    if (impossible.length === 0) continue;

    yield {
      code: "CONTRADICTION",
      severity: "warning",
      place: { kind: "condition", value: condition },
      text:
        impossible.length === groups.length
          ? "The condition contradicts itself, so it never holds. To accept either of two values, put them in different groups."
          : `No record can pass all the validation rules of group ${listWording(impossible)}.`,
    };
  }
}
