import { originOf, type DefaultedRecord } from "../defaulting/default-record";
import type { Origin } from "../defaulting/result";
import type { CatalogEntity } from "../model/catalog";
import { sameType } from "../model/values";

const LOCKED_ATTRIBUTES = ["CUSTOMER", "OPPORTUNITY_NAME"];

/** The header of a new quote: each attribute as the defaulted opportunity has it. */
export function headerFromOpportunity(
  opportunity: DefaultedRecord,
  entity: CatalogEntity,
): DefaultedRecord {
  const namesakes = entity.attributes.map((attribute) => {
    const namesake = opportunity.entity.attributesByCode.get(attribute.code);
    return namesake && sameType(namesake, attribute) ? namesake : undefined;
  });

  const row = namesakes.map((each) => (each && opportunity.row[each.slot]) ?? null);

  const origins = namesakes.map((each, slot): Origin => {
    if (!each) return { kind: "empty" };

    const locked = LOCKED_ATTRIBUTES.includes(each.code) && row[slot] !== null;
    return locked ? { kind: "opportunity" } : originOf(opportunity, each);
  });

  return {
    entity,
    row,
    origins,
    call: opportunity.call,
    messages: opportunity.messages.filter((each) => entity.attributesByCode.has(each.attribute)),
    traces:
      opportunity.traces &&
      namesakes.map((each) => (each && opportunity.traces?.[each.slot]) ?? []),
  };
}
