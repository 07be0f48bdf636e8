import { originOf, type DefaultedRecord } from "../defaulting/default-record";
import { fieldValue, findRecord } from "../model/data";
import { currencyConversion } from "../model/conversion";
import { valueOf, type Part } from "./parts";

/** What the check reads on the header of a line. */
export const CURRENCY_CHECK_READS = ["PARENT.CURRENCY", "PARENT.PRICING_DATE"];

/**
 * Clears a defaulted price list that can give no price in the document's currency.
 * One that was entered or pinned stays, with the same warning.
 */
export function checkPriceListCurrency(
  record: DefaultedRecord,
  part: Part,
  header: DefaultedRecord,
): void {
  const { records, data, context } = record.call;
  const attribute = record.entity.attributesByCode.get("PRICE_LIST");
  const key = valueOf(record, "PRICE_LIST");
  if (!attribute?.object || typeof key !== "string") return;

  const list = findRecord(records, attribute.object, key);
  const listCurrency = list && fieldValue(list, "CURRENCY");
  const currency = valueOf(header, "CURRENCY");
  if (!listCurrency || currency === null || listCurrency === currency) return;

  const day = valueOf(record, "PRICING_DATE") ?? valueOf(header, "PRICING_DATE") ?? context.today;
  if (currencyConversion(data, String(listCurrency), String(currency), String(day))) return;

  const { kind } = originOf(record, attribute);
  const clear =
    (kind === "defaulted" || kind === "cascaded") && !part.change.pinned.includes(attribute);

  if (clear) {
    record.row[attribute.slot] = null;
    record.origins[attribute.slot] = { kind: "empty" };
  }

  record.messages.push({
    code: "PRICE_LIST_CURRENCY",
    attribute: attribute.code,
    text:
      `${list.name ?? key} is in ${String(listCurrency)}, and no rate converts it to ${currency}` +
      (clear ? `, so ${attribute.name} was cleared.` : "."),
  });
}
