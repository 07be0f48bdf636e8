import { ALIASES } from "../model/aliases";
import {
  parentOf,
  type Catalog,
  type CatalogEntity,
  type SlottedAttribute,
} from "../model/catalog";
import { own } from "../model/data";
import { PARENT } from "../model/paths";
import type { RequestType } from "../model/pricing/transaction-entities";
import type { Source } from "../model/sources";

/** Quoting's views put a letter before each column, as in `Q_PRICE_LIST_ID`. Its structures do not. */
function unprefixed(column: string | undefined): string | undefined {
  return column?.toUpperCase().replace(/^[QLO]_/, "");
}

/** `PAYMENT_TERM_ID` and "Payment Term" are one name. */
const stemOf = (name: string): string =>
  name
    .toUpperCase()
    .replace(/_(ID|CODE|FLAG)$/, "")
    .replace(/[ _]/g, "");

/** By the column that the dictionary gives it, or else by what it is called. */
function attributeOf({ attributes }: CatalogEntity, column: string): SlottedAttribute | undefined {
  return (
    attributes.find((each) =>
      [each.column?.toUpperCase(), unprefixed(each.column)].includes(column),
    ) ??
    attributes.find(({ code, name }) =>
      [code, name, ...(own(ALIASES, code) ?? [])].map(stemOf).includes(stemOf(column)),
    )
  );
}

/**
 * The source for a value string from E-Business Suite, such as `OE_ORDER_PUB.G_LINE.price_list_id`.
 */
export function sourceOfValueString(
  catalog: Catalog,
  entity: CatalogEntity,
  type: RequestType,
  text: string,
): Source | undefined {
  const steps = text.trim().toUpperCase().split(".");
  const column = steps.pop() ?? "";
  const structure = steps.join(".");

  const isHeader = structure === type.headerStructure?.toUpperCase();
  const isLine = structure === type.lineStructure?.toUpperCase();
  const parent = parentOf(catalog, entity);

  // A header cannot read a line, and a structure of another request type means nothing here.
  if (isLine && !parent) return undefined;
  if (structure && !isHeader && !isLine && (type.headerStructure ?? type.lineStructure))
    return undefined;

  const holder = isHeader && parent ? parent : entity;
  const attribute = attributeOf(holder, column);
  if (!attribute) return undefined;

  return holder === entity
    ? { type: "sameRecord", attribute: attribute.code }
    : { type: "relatedRecord", path: `${PARENT}.${attribute.code}` };
}
