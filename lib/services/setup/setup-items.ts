import type { Section } from "@/db/schema/releases";
import { groupBy } from "@/lib/engine/model/collections";
import type { Setup } from "@/lib/engine/model/setup";
import type { Item, ItemChanges, Items } from "./items";
import { ALL_KINDS, itemKey, kindOf, type RegisteredKind } from "./kinds";
import type { Row } from "./kinds/kind";

// Takes a setup document apart into items, and puts it together again.

type Entry = [key: string, item: Item];
type Lists = Record<string, Row[]>;

export const SECTIONS: Section[] = ["defaulting", "pricing", "promising"];

export function kindsIn(section: Section): RegisteredKind[] {
  return ALL_KINDS.filter((kind) => kind.section === section);
}

/** The object in a setup that has a section's lists. */
function listsOf(setup: Setup, section: Section): Lists {
  return (section === "defaulting" ? setup : setup[section]) as unknown as Lists;
}

function entriesIn(lists: Lists, { name: kind, list, owner, members }: RegisteredKind): Entry[] {
  const holders = owner ? (lists[kindOf(owner).list] ?? []) : [lists];

  return holders.flatMap((holder) =>
    (holder[list] as Row[]).map((row): Entry => {
      const value = members ? { ...row, [members]: [] } : row;
      const item = { kind, value, ...(owner && { owner: holder.code }) } as Item;

      return [itemKey(item), item];
    }),
  );
}

const cache = new WeakMap<Lists, Entry[]>();

/** Every item with its key, twice if the setup has it twice. */
export function entriesOfSetup(setup: Setup): Entry[] {
  return SECTIONS.flatMap((section) => {
    const lists = listsOf(setup, section);
    const entries = cache.get(lists) ?? kindsIn(section).flatMap((kind) => entriesIn(lists, kind));

    // Most edits leave these two as the very same objects.
    if (section !== "defaulting") cache.set(lists, entries);
    return entries;
  });
}

export function itemsOf(setup: Setup): Items {
  return new Map(entriesOfSetup(setup));
}

/** The lists of a section, with each member in its owner. */
function listsFrom(items: Iterable<Item>, section: Section): object {
  const groups = groupBy(items, ({ kind, owner = "" }) => `${kind} ${owner}`);

  function valuesOf({ name }: RegisteredKind, code: unknown = ""): Row[] {
    const values = (groups.get(`${name} ${code}`) ?? []).map(({ value }): Row => value);
    const member = ALL_KINDS.find(({ owner }) => owner?.kind === name);

    return member
      ? values.map((each) => ({ ...each, [member.list]: valuesOf(member, each.code) }))
      : values;
  }

  const kinds = kindsIn(section).filter(({ owner }) => !owner);
  return Object.fromEntries(kinds.map((kind) => [kind.list, valuesOf(kind)]));
}

/** The setup with a section made anew from these items. */
export function withSection(setup: Setup, section: Section, items: Iterable<Item>): Setup {
  const lists = listsFrom(items, section);
  return section === "defaulting" ? { ...setup, ...lists } : { ...setup, [section]: lists };
}

/**
 * The setup with some items replaced, added or removed. The changed ones go last in their lists,
 * so that a clash with an unchanged item is reported on them. The dictionary keeps its order.
 */
export function withChanges(setup: Setup, changes: ItemChanges): Setup {
  const items = itemsOf(setup);

  // A section that is left as the very same object is not compiled again.
  const changed = new Set<Section>(["defaulting"]);

  for (const [key, item] of changes) {
    const touched = item ?? items.get(key);
    if (touched) changed.add(kindOf(touched).section);

    if (!item || kindOf(item).area !== "dictionary") items.delete(key);
    if (item) items.set(key, item);
  }

  return [...changed].reduce((made, section) => withSection(made, section, items.values()), setup);
}

/** The same setup gives the same document, in whatever order it was edited. */
export function inStableOrder(setup: Setup): Setup {
  return withChanges(setup, new Map([...itemsOf(setup)].sort(([a], [b]) => (a < b ? -1 : 1))));
}
