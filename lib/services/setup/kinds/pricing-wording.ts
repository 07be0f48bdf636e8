import type { Period } from "@/lib/engine/model/periods";
import type { Formula } from "@/lib/engine/model/pricing/formulas";
import type { Modifier } from "@/lib/engine/model/pricing/modifiers";
import {
  priceDecimals,
  type PriceLine,
  type PriceList,
} from "@/lib/engine/model/pricing/price-lists";
import type { Qualified } from "@/lib/engine/model/pricing/qualifiers";
import {
  attributeName,
  describeBenefit,
  describeLimit,
  describePrice,
  describeProduct,
  describeQualifiers,
  unitName,
} from "@/lib/engine/model/pricing/wording";
import { describeDates, nameOrKey } from "@/lib/engine/model/wording";
import type { NamedSetup } from "../named-setup";
import { joined } from "./kind";

/** When something applies: "if Customer › Class is Gold, until 1 Mar 2027". */
export function describeEligibility(named: NamedSetup, item: Qualified & Period): string {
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

export function describeModifier(named: NamedSetup, modifier: Modifier): string {
  const { level, product, bucket, phase, incompatibility, precedence, limits } = modifier;
  const scope = { line: "", group: "by group of lines", order: "for the order" }[level];
  const benefit = describeBenefit(named, modifier, formulaName(named, modifier.formula));

  return joined(
    "; ",
    joined(
      ", ",
      joined(" ", benefit, product && `on ${describeProduct(named, product)}`),
      scope,
      modifier.currency && `in ${nameOrKey(named, "CURRENCY", modifier.currency)} only`,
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

export function describeSteps(named: NamedSetup, { steps }: Formula): string[] {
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

export function describePriceList(named: NamedSetup, list: PriceList): string {
  const secondary = list.secondary.map((code) => named.pricing.book.priceLists.get(code)?.name);
  const terms = Object.entries(list.terms).map(
    ([term, key]) =>
      key && `${named.catalog.objects.get(term)?.name ?? term}: ${nameOrKey(named, term, key)}`,
  );

  return joined(
    " · ",
    `Prices in ${list.currency}`,
    !list.active && "not active",
    describeEligibility(named, list),
    secondary.length > 0 && `Other items from: ${secondary.join(", ")}`,
    ...terms,
  );
}
