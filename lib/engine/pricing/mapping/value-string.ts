import { parentOf, type Catalog, type CatalogEntity } from "../../model/catalog";
import { PARENT } from "../../model/paths";
import type { RequestType } from "../../model/pricing/transaction-entities";
import type { Source } from "../../sources";

/** Quoting's views put a letter before each column, as in `Q_PRICE_LIST_ID`. Its structures do not. */
function unprefixed(column: string | undefined): string | undefined {
  return column?.toUpperCase().replace(/^[QLO]_/, "");
}

/**
 * The source for a value string from E-Business Suite, such as `OE_ORDER_PUB.G_LINE.price_list_id`,
 * found through the attributes' column aliases.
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
  const attribute = holder.attributes.find((each) =>
    [each.column?.toUpperCase(), unprefixed(each.column)].includes(column),
  );
  if (!attribute) return undefined;

  return holder === entity
    ? { type: "sameRecord", attribute: attribute.code }
    : { type: "relatedRecord", path: `${PARENT}.${attribute.code}` };
}
