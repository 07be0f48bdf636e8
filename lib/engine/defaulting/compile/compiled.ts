import type { CatalogEntity, SlottedAttribute } from "../../model/catalog";
import type { Condition, Test } from "../../model/conditions";
import type { Path } from "../../model/paths";
import type { Rule } from "../../model/rules";
import type { Source } from "../../model/sources";
import type { CompiledSource } from "../../model/sources/definition";

export interface CompiledTest {
  test: Test;
  group: number;
  path: Path;
  other?: Path;
  passes: (actual: unknown, other?: unknown) => boolean;
}

export interface CompiledCondition {
  condition: Condition;
  groups: CompiledTest[][];
}

export interface CompiledRule {
  rule: Rule;
  condition: CompiledCondition;
  /** The rule and its condition are both enabled. */
  active: boolean;
  sources: (CompiledSource & { source: Source })[];
  reads: Path[];
}

export interface CompiledAttribute {
  attribute: SlottedAttribute;
  /** By precedence, disabled ones included for the trace. */
  rules: CompiledRule[];
}

export interface CompiledDependency {
  trigger: SlottedAttribute;
  dependent: SlottedAttribute;
  when?: SlottedAttribute;
}

export interface CompiledEntity {
  entity: CatalogEntity;
  /** Every attribute, in the order it is defaulted. */
  order: CompiledAttribute[];
  /** The enabled dependencies, by their trigger's code. */
  dependencies: Map<string, CompiledDependency[]>;
}

/** What the active rules of an attribute read, on its own record and on its parents. */
export function readsOf({ rules }: CompiledAttribute): Path[] {
  return rules.flatMap((rule) => (rule.active ? rule.reads : []));
}

/** The other attributes of its own record that an attribute's active rules read. */
export function ownReads(entity: CompiledEntity | undefined, code: string): SlottedAttribute[] {
  const paths =
    entity?.order.filter(({ attribute }) => attribute.code === code).flatMap(readsOf) ?? [];
  return [
    ...new Set(
      paths
        .filter((path) => path.depth === 0 && path.attribute.code !== code)
        .map((path) => path.attribute),
    ),
  ];
}
