import type { LogLine } from "@/db/schema/releases";
import type { Link } from "@/lib/engine/model/pricing/links";
import { countWording } from "@/lib/engine/model/wording";
import {
  mappingChecklist,
  missingRuleWarning,
  type ChecklistFacts,
} from "@/lib/engine/pricing/mapping/checklist";
import type { LoadedSetup } from "../../setup/load-draft";

function checklistFacts(
  { pricing }: LoadedSetup,
  link: Pick<Link, "transactionEntity" | "attribute">,
): ChecklistFacts {
  const requestTypes = [...pricing.requestTypes].flatMap(([code, { owner }]) =>
    owner.code === link.transactionEntity ? code : [],
  );
  return {
    requestTypes,
    isUsed: pricing.usedAttributes().has(link.attribute),
    mapsOnlyUsed: pricing.mapsOnlyUsed,
  };
}

export function isMapped(setup: LoadedSetup, link: Link): boolean {
  return mappingChecklist(link, checklistFacts(setup, link)).every(({ met }) => met);
}

/** What Build Attribute Mapping Rules has to say of each attribute that is meant to be mapped. */
export function buildReport(built: LoadedSetup): LogLine[] {
  const { book } = built.pricing;
  const links = book.pricing.links.filter(
    (link) => link.method === "mapping" && checklistFacts(built, link).requestTypes.length > 0,
  );
  const nameOf = (link: Link): string =>
    book.attributes.get(link.attribute)?.name ?? link.attribute;

  const lines: LogLine[] = [];
  const unused: string[] = [];

  for (const link of links) {
    const facts = checklistFacts(built, link);
    const unmet = mappingChecklist(link, facts).filter(({ met }) => !met);
    const missing = missingRuleWarning(link, facts.requestTypes);

    if (unmet.length === 0 && missing)
      lines.push({ level: "warning", text: `${nameOf(link)}: ${missing}` });
    else if (unmet[0]?.code === "used") unused.push(nameOf(link));
    else if (unmet.length > 0)
      lines.push({
        level: "warning",
        text: `${nameOf(link)} was not mapped. ${unmet.map(({ text }) => text).join(" ")}`,
      });
  }

  const mapped = links.filter((link) => isMapped(built, link)).length;

  return [
    {
      level: "info",
      text: `Built attribute mapping rules: ${mapped} of ${countWording(links.length, "attribute")} mapped.`,
    },
    ...lines,
    ...(unused.length > 0
      ? [
          {
            level: "info",
            text: `Not mapped, as no active setup uses them: ${unused.sort().join(", ")}.`,
          } as const,
        ]
      : []),
  ];
}
