import type { PriceLines } from "@/lib/engine/pricing/price-lines";
import { toResult, type Result } from "../../core/result";
import type { Caller } from "../../core/service";
import { loadSetup, type LoadedSetup } from "../../setup/load-draft";
import { withChanges } from "../../setup/setup-items";
import type { Plan } from "./plan";

export function priceListsOf({ changes, takenAlong }: Plan): string[] {
  return [...changes, ...takenAlong].flatMap(({ item }) =>
    item.kind === "priceList" ? item.value.code : [],
  );
}

/** What would be live if the plan were generated. A part may fail to compile without the rest. */
export function candidateOf({ sandbox }: Caller, plan: Plan): Result<LoadedSetup> {
  if (plan.leftInDraft.length === 0) return { ok: true, value: plan.draft };

  const published = new Set(priceListsOf(plan));
  const linesOf = (list: string): PriceLines =>
    (published.has(list) ? plan.draft : plan.live).pricing.lines;

  return toResult(() =>
    loadSetup(withChanges(plan.live.setup, plan.items), sandbox, {
      find: (list, product) => linesOf(list).find(list, product),
      partsUsed: (list) => linesOf(list).partsUsed(list),
      withBreaksOrQualifiers: (list) => linesOf(list).withBreaksOrQualifiers(list),
    }),
  );
}
