import { Check, X } from "lucide-react";
import type { ReactNode } from "react";
import { groupTests } from "@/lib/engine/model/conditions";
import { hrefOf } from "@/lib/href";
import type { Explanation, RuleVerdict } from "@/lib/services/evaluation/preview/explain";
import { cn } from "../../ui/cn";
import { Link } from "../../ui/link";
import { LogLines, Verdict } from "./verdict";

export function TestVerdicts({ tests }: Pick<RuleVerdict, "tests">): ReactNode {
  return groupTests(tests).map((group, index) => (
    <div key={index} className="text-xs">
      {index > 0 && <p className="font-medium text-muted">or</p>}

      {group.map(({ text, actual, passed }, position) => (
        <p key={position} className="flex gap-1.5">
          {passed ? (
            <Check className="mt-0.5 size-3.5 text-good" />
          ) : (
            <X className="mt-0.5 size-3.5 text-muted" />
          )}
          <span className="min-w-0">
            <span className="sr-only">{passed ? "True: " : "False: "}</span>
            {text} <span className="text-muted">({actual})</span>
          </span>
        </p>
      ))}
    </div>
  ));
}

function TracedRule({ rule, attribute }: { rule: RuleVerdict; attribute: string }): ReactNode {
  const wasTried = !["conditionFalse", "disabled", "notInForce", "notReached"].includes(
    rule.outcome,
  );
  const href = hrefOf("/rules", { entity: rule.entity, attribute, selected: rule.id });

  return (
    <li
      className={cn(
        "space-y-1.5 rounded-md border px-3 py-2",
        rule.outcome === "used" && "border-good/50",
      )}
    >
      <div className="flex items-start gap-2">
        <span className="text-muted tabular-nums">{rule.precedence}</span>
        <Link href={href} className="mr-auto min-w-0 font-medium link">
          {rule.conditionName}
        </Link>
        <Verdict outcome={rule.outcome} />
      </div>

      {rule.dates && <p className="text-xs text-muted">In force {rule.dates}</p>}
      <TestVerdicts tests={rule.tests} />

      {wasTried && (
        <ol className="space-y-1.5 border-t pt-2">
          {rule.sources.map((source, index) => (
            <li key={index} className="flex items-start gap-2">
              <span className="w-3 text-muted tabular-nums">{index + 1}</span>
              <div className="min-w-0 flex-1">
                <p className={cn(source.outcome === "used" && "font-medium")}>{source.text}</p>
                <p className="text-xs text-muted">
                  {source.label}
                  {source.value !== undefined && `, gave ${source.value}`}
                </p>
                <LogLines log={source.log} />
              </div>
              <Verdict outcome={source.outcome} />
            </li>
          ))}
        </ol>
      )}
    </li>
  );
}

/** Every rule of an attribute in the order it was looked at, with the verdict on each part. */
export function RuleTrace({ explanation }: { explanation: Explanation }): ReactNode {
  return (
    <ol aria-label="Rules, by precedence" className="space-y-2 empty:hidden">
      {explanation.rules.map((rule, index) => (
        <TracedRule key={index} rule={rule} attribute={explanation.attribute} />
      ))}
    </ol>
  );
}
