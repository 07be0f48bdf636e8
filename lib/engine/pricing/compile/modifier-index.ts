import { groupBy } from "../../model/collections";
import type { Modifier, ModifierList } from "../../model/pricing/modifiers";
import { EVERY_CASE, productValues, type Qualifier } from "../../model/pricing/qualifiers";
import type { Facts } from "../facts";
import { indexKey } from "../price-lines";

/** A modifier with the list that it is on. */
export interface ListedModifier {
  list: ModifierList;
  modifier: Modifier;
  /** Its place by list and code. It settles every last tie, whatever order the setup has. */
  rank: number;
}

/** Gives the modifiers that could apply to these facts, leaving out those that plainly cannot. */
export type ModifierIndex = (facts: Facts) => ListedModifier[];

const UNINDEXED = "";

/** Equalities of which at least one must hold for the qualifiers to pass, if there are such. */
function necessaryKeys(qualifiers: Qualifier[]): string[] | undefined {
  const groups = groupBy(qualifiers, ({ group }) => group);

  const keyOf = (group: Qualifier[] = []): string | undefined => {
    const equality = group.find(({ operator }) => operator === "=");
    return equality && indexKey(equality.attribute, equality.value);
  };

  const always = keyOf(groups.get(EVERY_CASE));
  if (always) return [always];

  groups.delete(EVERY_CASE);
  const keys = [...groups.values()].map(keyOf);
  return keys.length > 0 && keys.every((key) => key !== undefined) ? keys : undefined;
}

function keysOf({ list, modifier: { product, qualifiers } }: ListedModifier): string[] {
  if (product) return productValues(product).map((value) => indexKey(product.attribute, value));
  return necessaryKeys(qualifiers) ?? necessaryKeys(list.qualifiers) ?? [UNINDEXED];
}

export function listModifiers(lists: ModifierList[]): ListedModifier[] {
  const inOrder = <Item extends { code: string }>(items: Item[]): Item[] =>
    items.toSorted((a, b) => (a.code < b.code ? -1 : 1));

  return inOrder(lists)
    .flatMap((list) => inOrder(list.lines).map((modifier) => ({ list, modifier })))
    .map((each, rank) => ({ rank, ...each }));
}

export function indexModifiers(modifiers: ListedModifier[]): ModifierIndex {
  const entries = modifiers.flatMap((listed) => keysOf(listed).map((key) => ({ key, listed })));
  const index = groupBy(entries, ({ key }) => key);

  return (facts) => {
    const found = new Set<ListedModifier>();
    const add = (key: string): void => index.get(key)?.forEach(({ listed }) => found.add(listed));

    add(UNINDEXED);
    for (const [attribute, { values }] of facts)
      for (const value of values) add(indexKey(attribute, value));

    return [...found];
  };
}
