import type { Level, Link, MappingRule } from "@/lib/engine/model/pricing/links";

export type LinkForm = Omit<Link, "transactionEntity" | "attribute" | "seeded" | "sample">;

export const LEVEL_NAMES: Record<Link["level"], string> = {
  order: "Order",
  line: "Line",
  both: "Both",
};

export function linkFormOf({
  level,
  method,
  lovEnabled,
  mappingEnabled,
  useInLimits,
  function: code,
  rules,
}: LinkForm): LinkForm {
  return { level, method, lovEnabled, mappingEnabled, useInLimits, function: code, rules };
}

export function blankLink(level: Level): LinkForm {
  return {
    level,
    method: "mapping",
    lovEnabled: true,
    mappingEnabled: true,
    useInLimits: false,
    rules: [],
  };
}

export function ruleIndex(rules: MappingRule[], requestType: string, level: Level): number {
  return rules.findIndex((rule) => rule.requestType === requestType && rule.level === level);
}
