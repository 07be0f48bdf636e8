import { typeWording, type Catalog, type CatalogEntity, type SlottedAttribute } from "./catalog";
import type { Report } from "./problems";
import { fitsType, isEmpty, quote, type Typed } from "./values";

export function findEntity(
  catalog: Catalog,
  code: string,
  report: Report,
): CatalogEntity | undefined {
  const known = (): string => [...catalog.entities.keys()].join(", ") || "none";

  return (
    catalog.entities.get(code) ??
    report.add("UNKNOWN_ENTITY", `There is no entity ${quote(code)}. The entities are: ${known()}.`)
  );
}

export function findAttribute(
  entity: CatalogEntity,
  code: string,
  report: Report,
): SlottedAttribute | undefined {
  return (
    entity.attributesByCode.get(code) ??
    report.add("UNKNOWN_ATTRIBUTE", `${entity.name} has no attribute ${quote(code)}.`)
  );
}

export function checkFunctionExists(
  catalog: Catalog,
  code: string | undefined,
  report: Report,
): void {
  if (code === undefined || catalog.functions.has(code)) return;
  report.add("UNKNOWN_FUNCTION", `There is no function ${quote(code)}.`);
}

/** Anything that is given a value: an attribute, a profile option, the left side of a test. */
type Holder = Typed & { name: string; maxLength?: number };

export function fitsHolder(holder: Holder, value: unknown): value is string | number | boolean {
  const tooLong = typeof value === "string" && value.length > (holder.maxLength ?? Infinity);
  return !tooLong && fitsType(value, holder.type);
}

/** Why a value does not fit. A value that is too long is not quoted, as it may be a card number. */
export function mismatchWording(catalog: Catalog, holder: Holder, value: unknown): string {
  if (fitsType(value, holder.type)) {
    return `${holder.name} takes at most ${holder.maxLength} characters.`;
  }

  const example = holder.type === "number" ? " such as 1250.5" : "";
  const given =
    holder.type === "number" && typeof value === "string" && Number.isFinite(Number(value))
      ? "the text "
      : "";
  return `${holder.name} takes ${typeWording(catalog, holder)}${example}, not ${given}${quote(value)}.`;
}

/** Reports a value, written in a setup, that its holder could not take. Empty always fits. */
export function checkValue(catalog: Catalog, holder: Holder, value: unknown, report: Report): void {
  if (isEmpty(value) || fitsHolder(holder, value)) return;
  report.add("TYPE_MISMATCH", mismatchWording(catalog, holder, value));
}
