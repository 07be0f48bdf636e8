import { reachable } from "@/lib/engine/model/collections";
import type { Dependency } from "@/lib/engine/model/dependencies";

/** The dependencies on the chains that lead to an attribute, and on those that lead on from it. */
export function chainsThrough<Pair extends Dependency>(pairs: Pair[], attribute: string): Pair[] {
  const follow = (from: "trigger" | "dependent", to: "trigger" | "dependent"): Set<string> => {
    const next = (code: string): string[] =>
      pairs.filter((pair) => pair[from] === code).map((pair) => pair[to]);
    return new Set([attribute, ...reachable(attribute, next).keys()]);
  };

  const below = follow("trigger", "dependent");
  const above = follow("dependent", "trigger");
  return pairs.filter(({ trigger, dependent }) => below.has(trigger) || above.has(dependent));
}
