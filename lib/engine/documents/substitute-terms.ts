import { originOf, type DefaultedRecord } from "../defaulting/default-record";
import type { Substitution } from "../pricing/result";
import type { Part } from "./parts";

/** Takes earlier substitutions back, so that rules and qualifiers see the terms as they were. */
export function restoreTerms({ change, previousOrigins }: Part): void {
  for (const [attribute, origin] of previousOrigins) {
    if (origin.kind !== "substituted" || !change.previous) continue;

    change.previous[attribute.slot] = origin.before.value;
    previousOrigins.set(attribute, origin.before.origin);
  }
}

export function substituteTerms(record: DefaultedRecord, substitutions: Substitution[]): void {
  const settled = new Set<string>();

  for (const { term, value, ...modifier } of substitutions) {
    const attribute = record.entity.attributesByCode.get(term);
    const origin = attribute && originOf(record, attribute);
    if (!attribute || !origin || origin.kind === "substituted" || settled.has(term)) continue;

    // The first modifier for a term has its way, even if the term is already as it wants.
    settled.add(term);
    if (value === record.row[attribute.slot]) continue;

    record.origins[attribute.slot] = {
      kind: "substituted",
      ...modifier,
      before: { value: record.row[attribute.slot] ?? null, origin },
    };
    record.row[attribute.slot] = value;
  }
}
