import type { ReactNode } from "react";
import type { Attribute, Entity } from "@/lib/engine/model/dictionary";
import { countWording } from "@/lib/engine/model/wording";
import type { AttributeRow } from "@/lib/services/defaulting/attributes";

interface RulesSummaryProps {
  entity: Entity;
  attribute: Attribute;
  row: AttributeRow;
}

const MOST_RULES = 4;

export function RulesSummary({ entity, attribute, row }: RulesSummaryProps): ReactNode {
  if (entity.fixedDefaults) {
    return (
      <p className={row.dictionaryDefault ? "" : "text-muted"}>{row.dictionaryDefault ?? "None"}</p>
    );
  }
  if (!attribute.defaultable)
    return <p className="text-muted">Always entered by hand, so it has no rules</p>;

  const notes = [
    row.rules.length === 0 && "No enabled rules",
    row.rules.length > MOST_RULES && countWording(row.rules.length - MOST_RULES, "more rule"),
    row.disabledRules > 0 && `${row.disabledRules} disabled`,
    attribute.keepPrevious && "Keeps its value if a change finds no new default",
  ];

  return (
    <>
      {row.rules.slice(0, MOST_RULES).map(({ condition, sources }, index) => (
        <p key={index}>
          <span className="text-muted">{condition}:</span>{" "}
          {sources.map((source, position) => (
            <span key={position}>
              {position > 0 && <span className="text-muted">, else </span>}
              <span className="inline-block">{source}</span>
            </span>
          ))}
        </p>
      ))}
      <p className="text-xs text-muted">{notes.filter(Boolean).join(" · ")}</p>
    </>
  );
}
