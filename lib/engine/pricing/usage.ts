import type { Breaks } from "../model/pricing/breaks";
import type { Formula } from "../model/pricing/formulas";
import type { Limit } from "../model/pricing/modifiers";
import type { Product, Qualifier } from "../model/pricing/qualifiers";
import type { PriceBook } from "./compile/book";
import type { PriceLines } from "./price-lines";

/** A list, a line, a modifier or a qualifier group: anything that can name other pricing setup. */
export interface User {
  product?: Pick<Product, "attribute">;
  qualifiers?: Qualifier[];
  qualifierGroups?: string[];
  breaks?: Pick<Breaks, "accumulate">;
  formula?: string;
  limits?: Limit[];
}

export interface PartsUsed {
  attributes: string[];
  qualifierGroups: string[];
  formulas: string[];
}

const distinct = (codes: (string | undefined)[]): string[] =>
  [...new Set(codes)].filter((code) => code !== undefined);

export function partsUsedBy(users: User[]): PartsUsed {
  const attributesOf = ({
    product,
    qualifiers = [],
    breaks,
    limits = [],
  }: User): (string | undefined)[] => [
    product?.attribute,
    breaks?.accumulate,
    ...qualifiers.map(({ attribute }) => attribute),
    ...limits.map(({ each }) => each),
  ];

  return {
    attributes: distinct(users.flatMap(attributesOf)),
    qualifierGroups: distinct(users.flatMap((user) => user.qualifierGroups ?? [])),
    formulas: distinct(users.map((user) => user.formula)),
  };
}

export function attributesOfFormula({ steps }: Formula): string[] {
  return steps.flatMap((step) => {
    if (step.type === "attribute") return step.attribute;
    return step.type === "factorList" ? partsUsedBy(step.factors).attributes : [];
  });
}

type Shared = Pick<PriceBook, "qualifierGroups" | "formulas">;

function attributesOfParts(book: Shared, parts: PartsUsed): string[] {
  const groups = parts.qualifierGroups.flatMap((code) => book.qualifierGroups.get(code) ?? []);

  return [
    ...parts.attributes,
    ...partsUsedBy(groups).attributes,
    ...parts.formulas.flatMap((code) => book.formulas.get(code) ?? []).flatMap(attributesOfFormula),
  ];
}

/** The attributes that they name, by themselves or through a group or a formula. */
export function attributesUsedBy(book: Shared, users: User[]): string[] {
  return attributesOfParts(book, partsUsedBy(users));
}

/** The attributes that an active list names, by itself or through a group or a formula. */
export function attributesInActiveSetup(book: PriceBook, lines: PriceLines): Set<string> {
  const priceLists = book.pricing.priceLists.filter((list) => list.active);
  const modifierLists = book.pricing.modifierLists.filter((list) => list.active);
  const modifiers = modifierLists.flatMap((list) =>
    list.lines.filter((modifier) => modifier.enabled),
  );

  const parts = [
    partsUsedBy([...priceLists, ...modifierLists, ...modifiers]),
    ...priceLists.map(({ code }) => lines.partsUsed(code)),
  ];

  return new Set(parts.flatMap((each) => attributesOfParts(book, each)));
}
