import type { Section } from "@/db/schema/releases";
import { keyOf, type Item, type ItemKind, type Items } from "../items";
import type { LoadedSetup } from "../load-draft";
import { recordsNamedBy, type NamedSetup, type RecordKey } from "../named-setup";
import { DEFAULTING_KINDS } from "./defaulting";
import { DICTIONARY_KINDS } from "./dictionary";
import type { AnyKind, Place } from "./kind";
import { PRICING_ATTRIBUTE_KINDS } from "./pricing-attributes";
import { PRICING_LIST_KINDS } from "./pricing-lists";
import { PROMISING_KINDS } from "./promising";

const KINDS_BY_AREA = {
  dictionary: DICTIONARY_KINDS,
  defaulting: DEFAULTING_KINDS,
  pricing: { ...PRICING_ATTRIBUTE_KINDS, ...PRICING_LIST_KINDS },
  promising: PROMISING_KINDS,
};

export type Area = keyof typeof KINDS_BY_AREA;

export interface RegisteredKind extends AnyKind {
  name: ItemKind;
  area: Area;
  /** The part of the draft, and of a release, that is stored and compiled as one. */
  section: Section;
}

/** Every kind of item, with owners before their members. */
export const ALL_KINDS = Object.entries(KINDS_BY_AREA).flatMap(([area, kinds]) =>
  Object.entries(kinds).map(([name, kind]): RegisteredKind => ({
    ...kind,
    name,
    area,
    section: area === "dictionary" ? "defaulting" : area,
  })),
);

const BY_NAME = Object.fromEntries(ALL_KINDS.map((kind) => [kind.name, kind])) as Record<
  ItemKind,
  RegisteredKind
>;

/** Takes an item, a place, or whatever else has a kind. */
export function kindOf({ kind }: { kind: ItemKind }): RegisteredKind {
  return BY_NAME[kind];
}

export function itemKey(item: Item): string {
  const identity = kindOf(item).identity(item.value);
  return keyOf(item.kind, ...(item.owner === undefined ? identity : [item.owner, ...identity]));
}

export interface ItemDescription {
  place: Place;
  href: string;
  title: string;
  /** The item read back as a sentence. */
  detail: string;
}

export function placeHref(place: Place): string {
  return kindOf(place).screen(place);
}

export function describeItem(named: NamedSetup, item: Item): ItemDescription {
  const [title, detail] = kindOf(item).wording(item.value, named, item.owner ?? "");
  const place = { kind: item.kind, ...kindOf(item).place(item.value, item.owner) };

  return { place, href: placeHref(place), title, detail };
}

/** The records that an item mentions. */
export function recordsOf(named: NamedSetup, item: Item): RecordKey[] {
  return [
    ...recordsNamedBy(named, (noting) => describeItem(noting, item)),
    ...(kindOf(item).moreRecords?.(item.value, named) ?? []),
  ];
}

/** The keys of the items that an item refers to. */
export function keysUsedBy(item: Item, setup: LoadedSetup): string[] {
  return kindOf(item).uses(item.value, setup, item.owner ?? "");
}

/** The key of the item that this one is added and deleted with. */
export function wholeOf(item: Item): string | undefined {
  return kindOf(item).partOf?.(item.value, item.owner ?? "");
}

export function membersOf(items: Items, key: string): string[] {
  return [...items].flatMap(([member, item]) => (wholeOf(item) === key ? member : []));
}
