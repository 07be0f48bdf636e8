import { groupBy } from "../model/collections";
import type { PriceLine, PriceList } from "../model/pricing/price-lists";
import type { Product } from "../model/pricing/qualifiers";
import { partsUsedBy, type PartsUsed } from "./usage";

/** The lines of price lists, which may be too many to hold. The app keeps them in its database. */
export interface PriceLines {
  find(list: string, product: Product): PriceLine[];
  /** What a list's lines name between them. */
  partsUsed(list: string): PartsUsed;
  /** The only lines that the checks need to see. */
  withBreaksOrQualifiers(list: string): PriceLine[];
}

export function indexKey(attribute: string, value: unknown): string {
  return `${attribute}=${String(value)}`;
}

/** The lines that the lists hold themselves, indexed by product. */
export function indexPriceLines(lists: PriceList[]): PriceLines {
  const indexes = new Map(
    lists.map(({ code, lines }) => [
      code,
      groupBy(lines, ({ product }) => indexKey(product.attribute, product.value)),
    ]),
  );

  return {
    withBreaksOrQualifiers: (code) =>
      lists
        .find((list) => list.code === code)
        ?.lines.filter(({ breaks, qualifiers }) => breaks ?? qualifiers.length > 1) ?? [],
    find: (list, { attribute, value }) => indexes.get(list)?.get(indexKey(attribute, value)) ?? [],
    partsUsed: (list) => partsUsedBy(lists.find(({ code }) => code === list)?.lines ?? []),
  };
}
