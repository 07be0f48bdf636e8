import { Check, CircleAlert, X, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { RuleVerdict, SourceVerdict } from "@/lib/services/evaluation/preview/explain";
import { Badge, type Tone } from "../../ui/badge";

type Outcome = RuleVerdict["outcome"];

const VERDICTS: Record<Outcome, { text: string; tone?: Tone; icon?: LucideIcon }> = {
  used: { text: "used", tone: "good", icon: Check },
  empty: { text: "empty" },
  notReached: { text: "not reached" },
  conditionFalse: { text: "condition not met", icon: X },
  disabled: { text: "disabled" },
  notInForce: { text: "not in force" },
  invalid: { text: "not valid", tone: "bad", icon: CircleAlert },
  failed: { text: "failed", tone: "bad", icon: CircleAlert },
};

/** What became of a rule or a source in one run. */
export function Verdict({ outcome }: { outcome: Outcome }): ReactNode {
  const { text, tone, icon } = VERDICTS[outcome];

  if (!icon)
    return <span className="px-1.5 text-xs leading-5 whitespace-nowrap text-muted">{text}</span>;

  return (
    <Badge tone={tone} icon={icon}>
      {text}
    </Badge>
  );
}

export function LogLines({ log }: Pick<SourceVerdict, "log">): ReactNode {
  if (!log?.length) return null;

  return (
    <pre
      aria-label="Log"
      role="log"
      className="mt-1 rounded bg-subtle px-2 py-1 font-mono text-xs whitespace-pre-wrap text-muted"
    >
      {log.join("\n")}
    </pre>
  );
}
