import { CalendarCheck, CalendarClock, CalendarX, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { ErrorCode } from "@/lib/engine/promising/result";
import { Badge, type Tone } from "../ui/badge";

const VERDICTS: Record<ErrorCode, [label: string, tone: Tone, icon: LucideIcon]> = {
  0: ["Promised", "good", CalendarCheck],
  19: ["Set failed", "warn", CalendarClock],
  52: ["Never", "bad", CalendarX],
  53: ["Late", "warn", CalendarClock],
  61: ["Not checked", "neutral", CalendarCheck],
  80: ["No warehouse", "bad", CalendarX],
};

export function Verdict({ code }: { code: ErrorCode }): ReactNode {
  const [label, tone, icon] = VERDICTS[code];

  return (
    <Badge tone={tone} icon={icon} title={`Error code ${code}`}>
      {label}
    </Badge>
  );
}
