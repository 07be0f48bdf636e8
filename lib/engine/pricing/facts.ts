import type { Level, Link } from "../model/pricing/links";
import type { Source } from "../model/sources";

export type FactValue = string | number | boolean;

/** What pricing knows of one attribute, and how it came to know it. */
export interface Fact {
  /** Empty if it was not sourced. With several, any one can match. */
  values: FactValue[];
  level: Level;
  method: Link["method"];
  source?: Source;
  /** Why it has no value, where the setup and not the order is the cause. */
  whyNot?: string;
}

/** By attribute. */
export type Facts = Map<string, Fact>;

export function valuesOf(facts: Facts, attribute: string): FactValue[] {
  return facts.get(attribute)?.values ?? [];
}

/** The attributes that have a value: the value itself, or a list where there are several. */
export function attributeValues(facts: Facts): Record<string, FactValue | FactValue[]> {
  const sourced: Record<string, FactValue | FactValue[]> = {};

  // A code has a dot in it, so it is never a name that objects inherit.
  for (const [code, { values }] of facts) {
    const first = values[0];
    if (first !== undefined) sourced[code] = values.length > 1 ? values : first;
  }
  return sourced;
}
