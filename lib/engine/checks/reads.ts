import { ownReads, type CompiledEntity } from "../defaulting/compile/compiled";
import type { SlottedAttribute } from "../model/catalog";
import { joinKeys, reachable } from "../model/collections";
import { isFigure } from "../model/figures";
import { listWording } from "../model/wording";
import type { Checked, Finding, SetupRow } from "./finding";

/** The first active rule of an attribute that reads another. */
function readerOf(
  { order }: CompiledEntity,
  own: SlottedAttribute,
  read: SlottedAttribute,
): SetupRow | undefined {
  const reader = order
    .find(({ attribute }) => attribute === own)
    ?.rules.find(
      ({ active, reads }) =>
        active && reads.some((path) => path.depth === 0 && path.attribute === read),
    );

  return reader && { kind: "rule", value: reader.rule };
}

function* checkTriggers({ setup }: Checked, compiled: CompiledEntity): Generator<Finding> {
  const entity = compiled.entity.code;
  const listed = new Map(
    setup.dependencies
      .filter((each) => each.entity === entity)
      .map((each) => [joinKeys(each.trigger, each.dependent), each]),
  );

  const dependents = (code: string): string[] =>
    compiled.dependencies
      .get(code)
      ?.flatMap(({ dependent, when }) => (when ? [] : dependent.code)) ?? [];
  const allDependents = (code: string): string[] =>
    compiled.dependencies.get(code)?.map(({ dependent }) => dependent.code) ?? [];

  for (const { attribute } of compiled.order) {
    for (const read of ownReads(compiled, attribute.code)) {
      const place = readerOf(compiled, attribute, read);
      const pair = listed.get(joinKeys(read.code, attribute.code));
      if (!place || pair?.enabled || isFigure(read)) continue;

      // A pair that is switched off does no harm while the change arrives by way of other pairs.
      if (pair && reachable(read.code, dependents).has(attribute.code)) continue;

      // Dependencies may not form a circle, so then there is nothing to offer.
      const isCircle = reachable(attribute.code, allDependents).has(read.code);

      const blank = {
        entity,
        trigger: read.code,
        dependent: attribute.code,
        seeded: false,
        sample: false,
        addition: false,
      };
      const row = { kind: "dependency", value: { ...(pair ?? blank), enabled: true } } as const;
      const cause = pair ? "the dependency on it is disabled" : "no dependency is listed";

      yield {
        code: pair ? "DISABLED_DEPENDENCY" : "MISSING_DEPENDENCY",
        severity: pair ? "note" : "warning",
        place,
        text: `It reads ${read.name}, but ${cause}, so a later change there leaves ${attribute.name} as it was.`,
        fix: isCircle
          ? undefined
          : { label: pair ? "Enable the dependency" : "Add the dependency", row },
      };
    }
  }
}

/** Each circle is told of once, at the attribute that goes first and so sees the others empty. */
function* checkCircles(compiled: CompiledEntity): Generator<Finding> {
  const attributes = compiled.order.map(({ attribute }) => attribute);
  const direct = new Map(attributes.map((each) => [each, ownReads(compiled, each.code)]));
  const all = new Map(
    attributes.map((each) => [each, reachable(each, (next) => direct.get(next) ?? [])]),
  );

  for (const first of attributes) {
    const circle = attributes.filter(
      (other) => all.get(first)?.has(other) && all.get(other)?.has(first),
    );
    const read = direct.get(first)?.find((each) => circle.includes(each));
    const place = read && readerOf(compiled, first, read);
    if (!place || circle[0] !== first) continue;

    const text = `${listWording(circle.map(({ name }) => name))} read one another in a circle. ${first.name} goes first, and sees ${read.name} as empty unless that is entered.`;
    yield { code: "CIRCULAR_READS", severity: "warning", place, text };
  }
}

export function* checkReads(checked: Checked): Generator<Finding> {
  for (const entity of checked.entities.values()) {
    yield* checkTriggers(checked, entity);
    yield* checkCircles(entity);
  }
}
