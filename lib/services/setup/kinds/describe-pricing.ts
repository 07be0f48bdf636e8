import type { Formula } from "@/lib/engine/model/pricing/formulas";
import { METHOD_NAMES, type Link } from "@/lib/engine/model/pricing/links";
import type { Modifier } from "@/lib/engine/model/pricing/modifiers";
import { priceDecimals, type PriceLine } from "@/lib/engine/model/pricing/price-lists";
import type { Qualified } from "@/lib/engine/model/pricing/qualifiers";
import {
  attributeName,
  describeBenefit,
  describeDates,
  describeLimit,
  describePrice,
  describeProduct,
  describeQualifiers,
  unitName,
} from "@/lib/engine/model/pricing/wording";
import { describeSource } from "@/lib/engine/model/sources";
import { describeValue } from "@/lib/engine/model/wording";
import type { ItemDescription, Place } from "../describe-item";
import { findItem, type PricingItem } from "../items";
import type { NamedSetup } from "../named-setup";

const joined = (separator: string, ...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(separator);

/** When something applies: "if Customer › Class is Gold, until 1 Mar 2027". */
export function describeEligibility(
  named: NamedSetup,
  item: Qualified & { startDate?: string; endDate?: string },
): string {
  const groups = item.qualifierGroups.map(
    (code) => `the group ${named.pricing.book.qualifierGroups.get(code)?.name ?? code} passes`,
  );
  const condition = joined(", and ", describeQualifiers(named, item.qualifiers), ...groups);

  return joined(", ", condition && `if ${condition}`, describeDates(item));
}

export function formulaName(named: NamedSetup, code: string | undefined): string | undefined {
  return named.pricing.book.formulas.get(code ?? "")?.name;
}

export function listDecimals(named: NamedSetup, code: string): number {
  const list = named.pricing.book.priceLists.get(code);
  return list ? priceDecimals(list) : 0;
}

export function describePriceLine(named: NamedSetup, list: string, line: PriceLine): string {
  const decimals = listDecimals(named, list);
  const unit = line.uom && `per ${unitName(named, line.uom)}`;
  const price = joined(" ", describePrice(line, decimals, formulaName(named, line.formula)), unit);

  return `${describeProduct(named, line.product)}: ${joined(", ", price, describeEligibility(named, line), line.precedence !== undefined && `precedence ${line.precedence}`)}`;
}

function describeModifier(named: NamedSetup, modifier: Modifier): string {
  const { level, product, bucket, phase, incompatibility, precedence, limits } = modifier;
  const scope = { line: "", group: "by group of lines", order: "for the order" }[level];
  const benefit = describeBenefit(named, modifier, formulaName(named, modifier.formula));

  return joined(
    "; ",
    joined(
      ", ",
      joined(" ", benefit, product && `on ${describeProduct(named, product)}`),
      scope,
      modifier.currency &&
        `in ${named.recordName("CURRENCY", modifier.currency) ?? modifier.currency} only`,
      describeEligibility(named, modifier),
    ),
    joined(
      ", ",
      `phase ${phase}`,
      bucket !== undefined && `bucket ${bucket}`,
      incompatibility && `group ${incompatibility}`,
      precedence !== undefined && `precedence ${precedence}`,
    ),
    ...limits.map((limit) => describeLimit(named, limit, modifier.uom)),
  );
}

function describeLink(named: NamedSetup, link: Link): string {
  const target = named.pricingAttributes.get(link.attribute);

  const rules = link.rules.map(({ requestType, level, source, seededSource, enabled }) => {
    const entity = named.pricing.requestTypes.get(requestType)?.entities[level];

    // Described too, so that the name of a record that it mentions reaches the screen.
    const [text] = [source, seededSource].map(
      (each) => each && entity && target && describeSource(each, { entity, target }, named),
    );
    return `${requestType} ${level}: ${text ?? "not checked"}${enabled ? "" : " (disabled)"}`;
  });

  const flags = [
    !link.lovEnabled && "LOV off",
    !link.mappingEnabled && "mapping off",
    link.useInLimits && "for limits",
  ];
  const method = joined(
    ", ",
    METHOD_NAMES[link.method],
    `level ${link.level}`,
    named.catalog.functions.get(link.function ?? "")?.name,
    ...flags,
  );
  return joined("; ", method, ...(link.method === "mapping" ? rules : []));
}

function describeSteps(named: NamedSetup, { steps }: Formula): string[] {
  return steps.map((step) => {
    const lead = `${step.step} is`;

    if (step.type === "constant") return `${lead} ${step.value}`;
    if (step.type === "listPrice") return `${lead} the list price`;
    if (step.type === "attribute") return `${lead} ${attributeName(named, step.attribute)}`;
    if (step.type === "function")
      return `${lead} ${named.catalog.functions.get(step.function)?.name}`;

    const factors = step.factors.map(({ factor, qualifiers }) =>
      joined(" if ", factor, describeQualifiers(named, qualifiers)),
    );
    return `${lead} ${factors.join(", else ")}`;
  });
}

function detailOf(named: NamedSetup, { kind, value }: PricingItem): string {
  const codes = (members: { code: string; enabled: boolean }[]): string =>
    members.map(({ code, enabled }) => (enabled ? code : `${code} (disabled)`)).join(", ") ||
    "none";

  switch (kind) {
    case "transactionEntity":
      return `Source systems ${codes(value.sourceSystems)}; request types ${codes(value.requestTypes)}`;
    case "valueSet": {
      const range = joined(
        " ",
        value.min !== undefined && `from ${value.min}`,
        value.max !== undefined && `up to ${value.max}`,
      );
      const listed = value.values.map((each) => describeValue(named, value, each)).join(", ");
      return value.object
        ? `The records of ${named.catalog.objects.get(value.object)?.name}`
        : listed || joined(" ", `Any ${value.type}`, range);
    }
    case "context":
      return `A ${value.type} context${value.enabled ? "" : " (disabled)"}`;
    case "pricingAttribute": {
      const values =
        findItem(named.items, "valueSet", value.valueSet ?? "")?.value.name ?? value.type;
      return joined(
        ", ",
        `Precedence ${value.precedence}`,
        values,
        value.column !== undefined && `column ${value.column}`,
        value.required && "required",
      );
    }
    case "link":
      return describeLink(named, value);
    case "qualifierGroup":
      return describeQualifiers(named, value.qualifiers);
    case "formula":
      return joined("; ", value.expression, ...describeSteps(named, value));
    case "priceList": {
      const secondary = value.secondary
        .map((code) => named.pricing.book.priceLists.get(code)?.name)
        .join(", ");
      const terms = Object.entries(value.terms).map(
        ([term, key]) => key && (named.recordName(term, key) ?? key),
      );
      named.recordName("CURRENCY", value.currency);
      return joined(
        ", ",
        value.currency,
        !value.active && "not active",
        describeEligibility(named, value),
        secondary && `then ${secondary}`,
        ...terms,
      );
    }
    case "modifierList":
      named.recordName("CURRENCY", value.currency ?? "");
      return joined(
        ", ",
        value.currency ?? "Any currency",
        !value.active && "not active",
        describeEligibility(named, value),
      );
    case "modifier":
      return describeModifier(named, value) + (value.enabled ? "" : " (disabled)");
    case "phase":
      return `Phase ${value.sequence}, settled by ${value.resolve === "bestPrice" ? "best price" : "precedence"}`;
  }
}

export function describePricingItem(named: NamedSetup, item: PricingItem): ItemDescription {
  const { kind, owner, value } = item;
  const describe = (title: string, place: Omit<Place, "kind">): ItemDescription => ({
    place: { kind, ...place },
    title,
    detail: detailOf(named, item),
  });

  if (kind === "link")
    return describe(attributeName(named, value.attribute), {
      owner: value.transactionEntity,
      code: value.attribute,
    });
  if (kind === "phase") return describe(value.name, {});

  const ownerName =
    owner &&
    findItem(named.items, kind === "modifier" ? "modifierList" : "context", owner)?.value.name;
  return describe(joined(" › ", ownerName, value.name), { owner, code: value.code });
}
