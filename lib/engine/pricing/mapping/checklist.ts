import { levelsOf, METHOD_NAMES, type Link } from "../../model/pricing/links";
import { listWording } from "../../model/wording";

export interface ChecklistItem {
  code: "method" | "mappingEnabled" | "hasRule" | "ruleEnabled" | "used";
  met: boolean;
  /** What holds, or else what is wrong and how to mend it. */
  text: string;
}

type CheckedLink = Pick<Link, "level" | "method" | "mappingEnabled"> & {
  rules: Pick<Link["rules"][number], "requestType" | "level" | "enabled">[];
};

export interface ChecklistFacts {
  /** The enabled request types that are asked about. */
  requestTypes: string[];
  isUsed: boolean;
  mapsOnlyUsed: boolean;
}

function rulesThatCount(link: CheckedLink, requestTypes: string[]): CheckedLink["rules"] {
  return link.rules.filter(
    ({ requestType, level }) =>
      requestTypes.includes(requestType) && levelsOf(link).includes(level),
  );
}

/** All that must hold for an attribute to be mapped. */
export function mappingChecklist(
  link: CheckedLink,
  { requestTypes, isUsed, mapsOnlyUsed }: ChecklistFacts,
): ChecklistItem[] {
  const rules = rulesThatCount(link, requestTypes);
  const forWhich = requestTypes.length === 1 ? ` for ${requestTypes[0]}` : "";

  const item = (
    code: ChecklistItem["code"],
    met: boolean,
    yes: string,
    no: string,
  ): ChecklistItem => ({ code, met, text: met ? yes : no });

  const items = [
    item(
      "method",
      link.method === "mapping",
      "The method is Attribute Mapping.",
      `The method is ${METHOD_NAMES[link.method]}, which the build never maps.`,
    ),
    item(
      "mappingEnabled",
      link.mappingEnabled,
      "Attribute Mapping Enabled is on.",
      "Attribute Mapping Enabled is off.",
    ),
    item(
      "hasRule",
      rules.length > 0,
      "It has a mapping rule.",
      `It has no mapping rule${forWhich} at its level.`,
    ),
    item(
      "ruleEnabled",
      rules.some((rule) => rule.enabled),
      "The mapping rule is enabled.",
      `Its mapping rule${forWhich} is not enabled.`,
    ),
    item(
      "used",
      isUsed || !mapsOnlyUsed,
      isUsed
        ? "It is used in active pricing setup."
        : "The build maps all attributes, used or not.",
      "No active price list, modifier or limit uses it, and the build maps only attributes that are used.",
    ),
  ];

  // Without a rule there is none to enable.
  return items.filter(({ code }) => code !== "ruleEnabled" || rules.length > 0);
}

/** The warning for a link that is mapped for some request types, but not for all. */
export function missingRuleWarning(link: CheckedLink, requestTypes: string[]): string | undefined {
  const without = requestTypes.filter(
    (code) => !rulesThatCount(link, [code]).some((rule) => rule.enabled),
  );
  if (without.length === 0 || without.length === requestTypes.length) return undefined;

  return `It has no enabled mapping rule for ${listWording(without)}, so those requests get no value.`;
}
