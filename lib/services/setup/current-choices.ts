import type { Pricing } from "@/lib/engine/model/pricing";
import type { Link } from "@/lib/engine/model/pricing/links";
import type { TransactionEntity } from "@/lib/engine/model/pricing/transaction-entities";
import { byName, type Named } from "@/lib/engine/model/wording";
import { pricingProfile } from "@/lib/engine/pricing/order";
import { previewContext } from "../core/preview-context";
import type { Caller } from "../core/service";
import type { LoadedSetup } from "./load-draft";

/** What the pricing screens offer to choose from. */
export interface PricingChoices extends Pick<Pricing, "contexts" | "valueSets" | "phases"> {
  /** The one that the profile option names, with its links. */
  transactionEntity?: TransactionEntity;
  links: Omit<Link, "rules">[];
  /** The one that new setup starts with. */
  sourceSystem: string;
  formulas: Named[];
  qualifierGroups: Named[];
  priceLists: Named[];
}

export function currentChoices(
  caller: Caller,
  { setup: { pricing }, catalog }: LoadedSetup,
): PricingChoices {
  const run = {
    words: { catalog },
    call: { context: previewContext(caller, { application: "QP" }) },
  };
  const wanted = pricingProfile(run, "transactionEntity");
  const transactionEntity =
    pricing.transactionEntities.find(({ code }) => code === wanted) ??
    pricing.transactionEntities[0];

  const choices = (items: Named[]): Named[] =>
    items.map(({ code, name }) => ({ code, name })).sort(byName);

  return {
    transactionEntity,
    links: pricing.links
      .filter((link) => link.transactionEntity === transactionEntity?.code)
      .map(({ rules, ...link }) => link),
    sourceSystem: String(pricingProfile(run, "sourceSystem") ?? "QP"),
    contexts: pricing.contexts,
    valueSets: pricing.valueSets,
    phases: pricing.phases,
    formulas: choices(pricing.formulas),
    qualifierGroups: choices(pricing.qualifierGroups),
    priceLists: choices(pricing.priceLists),
  };
}
