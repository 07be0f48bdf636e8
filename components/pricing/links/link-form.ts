import type { Level, Link, MappingRule } from "@/lib/engine/model/pricing/links";
import type { Blank } from "../../shared/editing/starting-form";

export type LinkForm = Omit<Link, "transactionEntity" | "attribute" | "seeded" | "sample">;

export const LEVEL_NAMES: Record<Link["level"], string> = {
  order: "Order",
  line: "Line",
  both: "Both",
};

export function blankLink(level: Level): Blank<LinkForm> {
  return {
    level,
    method: "mapping",
    lovEnabled: true,
    mappingEnabled: true,
    useInLimits: false,
    function: undefined,
    rules: [],
  };
}

export function ruleIndex(rules: MappingRule[], requestType: string, level: Level): number {
  return rules.findIndex((rule) => rule.requestType === requestType && rule.level === level);
}
