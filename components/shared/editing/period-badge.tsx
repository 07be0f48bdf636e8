"use client";

import { CalendarClock } from "lucide-react";
import type { ReactNode } from "react";
import { isInForce, type Period } from "@/lib/engine/model/periods";
import { describeDates } from "@/lib/engine/model/wording";
import { Badge } from "../../ui/badge";
import { useWords } from "../catalog/catalog-context";

/** Says of something that has dates whether it is in force today. */
export function PeriodBadge({ of, brief }: { of: Period; brief?: boolean }): ReactNode {
  const { today } = useWords();
  const dates = describeDates(of);
  const isNow = isInForce(of, today);
  if (!dates || (brief && isNow)) return null;

  const notNow = today < (of.startDate ?? today) ? "Not yet in force" : "No longer in force";
  const state = isNow ? "In force" : notNow;

  return (
    <Badge icon={CalendarClock} tone={isNow ? "neutral" : "accent"}>
      {brief ? state : `${state}: ${dates}`}
    </Badge>
  );
}
