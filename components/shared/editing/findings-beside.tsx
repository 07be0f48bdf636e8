"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { FindingView } from "@/lib/services/changes/checks/findings";
import { cn } from "../../ui/cn";
import { Notice } from "../../ui/notice";
import { fetchJson } from "../session/fetch-json";
import { useStatus } from "../session/status";
import { SEVERITIES } from "./finding-list";
import { FixButton } from "./fix-button";

const MOST_SHOWN = 6;

interface FindingsBesideProps {
  /** The items whose findings to show: by key, or all of a kind. */
  keys?: string[];
  kind?: FindingView["place"]["kind"];
  /** Shows the notes, in place of the errors and warnings. */
  notes?: boolean;
  /** Names the item, where there are several. */
  titled?: boolean;
  className?: string;
}

/** What the checks say of the rows on a screen. It follows the draft. */
export function FindingsBeside({
  keys,
  kind,
  notes = false,
  titled,
  className,
}: FindingsBesideProps): ReactNode {
  const { revision } = useStatus();

  const { data = [] } = useQuery({
    queryKey: ["findings", revision],
    queryFn: ({ signal }) => fetchJson<FindingView[]>("/api/ui/findings", {}, signal),
    placeholderData: keepPreviousData,
  });

  const own = data.filter(
    ({ key, place, severity }) =>
      (keys?.includes(key) || place.kind === kind) && (severity === "note") === notes,
  );
  if (own.length === 0) return null;

  return (
    <div className={cn("space-y-2", className)}>
      {own.slice(0, MOST_SHOWN).map((finding, index) => (
        <Notice
          key={index}
          tone={SEVERITIES[finding.severity].tone}
          actions={finding.fix && <FixButton finding={finding} />}
        >
          {titled && <span className="font-medium">{finding.title}: </span>}
          {finding.text}
        </Notice>
      ))}
      {own.length > MOST_SHOWN && (
        <p className="text-xs text-muted">{own.length - MOST_SHOWN} more are listed on Home.</p>
      )}
    </div>
  );
}
