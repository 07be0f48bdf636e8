import type { RequestControls } from "@/db/schema/pricing-data";
import type { ListedModifier } from "@/lib/engine/pricing/compile/modifier-index";
import { referenceTo } from "@/lib/engine/pricing/modifiers/contest";
import { checkModifier } from "@/lib/engine/pricing/modifiers/qualify";
import type { ModifierVerdict, PricedLine, PricingResult } from "@/lib/engine/pricing/result";
import { findItem } from "../../setup/items";
import type { NamedSetup } from "../../setup/named-setup";

export interface Judged {
  /** The setup that answered the call, as it is now. */
  named: NamedSetup;
  controls: Pick<RequestControls, "requestType" | "release">;
  result: PricingResult;
  line: PricedLine;
}

/** Why a modifier did or did not apply to a line, even if it was never a candidate. */
export function verdictOn(
  { named, controls, result, line }: Judged,
  listed: ListedModifier,
): ModifierVerdict {
  const { list, modifier } = listed;
  const traced = line.trace?.modifiers.find(
    (each) => each.list === list.code && each.modifier === modifier.code,
  );
  if (traced) return traced;

  const notEligible = (text: string): ModifierVerdict => ({
    ...referenceTo(listed),
    outcome: "notEligible",
    text,
  });

  if (!findItem(named.items, "modifier", list.code, modifier.code)) {
    return notEligible(
      controls.release === undefined
        ? "It has been deleted from the draft."
        : "It is only in the draft. Generate to build it and make it live.",
    );
  }

  const asRun =
    named.pricing.book.modifiers.find(
      (each) => each.list.code === list.code && each.modifier.code === modifier.code,
    ) ?? listed;
  const facts = (asRun.modifier.level === "order" ? result.trace : line.trace)?.facts ?? {};

  const situation = {
    book: named.pricing.book,
    words: named,
    sourceSystems:
      named.pricing.requestTypes.get(controls.requestType)?.sourceSystems ?? new Set<string>(),
    facts: new Map(Object.entries(facts)),
    day: line.trace?.pricingDate ?? "",
  };

  const eligibility = checkModifier(situation, result.currency, asRun);
  if ("why" in eligibility) return notEligible(eligibility.why());

  return notEligible(
    line.total === null ? "The line has no price." : "It was added or changed after this request.",
  );
}
