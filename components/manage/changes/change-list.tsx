"use client";

import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { countWording, listWording } from "@/lib/engine/model/wording";
import type { Change } from "@/lib/services/changes/releases/changes";
import type { Page } from "@/lib/services/core/paging";
import { Pager } from "../../shared/lists/pager";
import { Badge, type Tone } from "../../ui/badge";
import { IconButton } from "../../ui/button";
import { cn } from "../../ui/cn";
import { Link } from "../../ui/link";
import { LineDiff } from "./line-diff";
import type { Ticks } from "./use-ticks";

const DEED_TONES: Record<Change["deed"], Tone> = {
  Added: "good",
  Changed: "accent",
  Deleted: "bad",
  Enabled: "good",
  Disabled: "neutral",
};

/** These change only whether an item is enabled, so one side is enough to show. */
const SWITCHED: Change["deed"][] = ["Enabled", "Disabled"];

function Side({
  label,
  text,
  isOld,
}: {
  label: string;
  isOld?: boolean;
  text?: string;
}): ReactNode {
  if (text === undefined) return null;

  return (
    <>
      <dt className="min-w-7 text-xs leading-5 text-muted">{label}</dt>
      <dd className={cn("min-w-0", isOld && "text-muted")}>{text}</dd>
    </>
  );
}

function linesWording(
  { count, added, deleted, first }: NonNullable<Change["lines"]>,
  noun: string,
): string {
  const deeds = Object.entries({ deleted, changed: count - added - deleted, added }).filter(
    ([, each]) => each > 0,
  );
  const counts = listWording(deeds.map(([deed, each]) => `${countWording(each, noun)} ${deed}`));

  return count > first.length ? `${counts}. The first ${first.length}:` : counts;
}

interface ChangeListProps {
  changes: Page<Change>;
  /** The parameter that holds its page, where a screen has several lists. */
  pageName?: string;
  /** Titles only. */
  brief?: boolean;
  /** What the two sides are called. */
  sides?: [before: string, after: string];
  ticks?: Ticks;
  onDiscard?: (change: Change) => void;
}

export function ChangeList({
  changes,
  pageName = "page",
  brief,
  sides: [before, after] = ["Live", "Draft"],
  ticks,
  onDiscard,
}: ChangeListProps): ReactNode {
  return (
    <>
      <ul className="divide-y">
        {changes.rows.map((change) => (
          <li
            key={change.key}
            className={cn(
              "grid gap-x-2 gap-y-1 px-4 py-2.5",
              ticks ? "grid-cols-[6.25rem_1fr]" : "grid-cols-[4.5rem_1fr]",
            )}
          >
            <span className="flex items-start gap-3">
              {ticks && (
                <input
                  type="checkbox"
                  aria-label={`Generate the ${change.kind} ${change.title}`}
                  checked={ticks.keys.includes(change.key)}
                  onChange={({ target }) => ticks.set(change.key, target.checked)}
                  className="mt-0.5 size-4 shrink-0 accent-accent"
                />
              )}
              <Badge tone={DEED_TONES[change.deed]}>{change.deed}</Badge>
            </span>

            <div className="flex items-start gap-3">
              <p className="min-w-0 flex-1">
                <Link href={change.href} className="font-medium hover:underline">
                  {change.title}
                </Link>{" "}
                <span className="text-muted">{change.kind}</span>
              </p>

              {!brief && <p className="shrink-0 text-xs leading-5 text-muted">{change.by}</p>}
              {onDiscard && change.mayDiscard && (
                <IconButton
                  label={`Discard the change to ${change.title}`}
                  icon={Undo2}
                  className="-my-1.5 -mr-2"
                  onClick={() => onDiscard(change)}
                />
              )}
            </div>

            {!brief && change.place.kind === "function" && change.live !== change.draft && (
              <LineDiff before={change.live} after={change.draft} />
            )}

            {!brief && change.place.kind !== "function" && change.live !== change.draft && (
              <dl className="col-start-2 grid min-w-0 grid-cols-[auto_1fr] gap-x-3 gap-y-0.5">
                {!SWITCHED.includes(change.deed) && (
                  <Side label={before} isOld text={change.live} />
                )}
                <Side label={after} text={change.draft} />
              </dl>
            )}

            {!brief &&
              !SWITCHED.includes(change.deed) &&
              change.details.map(({ label, live, draft }) => (
                <dl key={label} className="col-start-2 grid grid-cols-[auto_1fr] gap-x-3">
                  <Side label={before} isOld text={`${label}: ${live}`} />
                  <Side label={after} text={`${label}: ${draft}`} />
                </dl>
              ))}

            {!brief && change.lines && (
              <div className="col-start-2 space-y-1">
                <p className="text-muted">
                  {linesWording(change.lines, change.place.kind === "lookupTable" ? "row" : "line")}
                </p>

                {change.lines.first.map(({ live, draft }, index) => (
                  <dl key={index} className="grid grid-cols-[auto_1fr] gap-x-3">
                    {change.deed !== "Added" && <Side label={before} isOld text={live ?? "None"} />}
                    <Side label={after} text={draft ?? "Deleted"} />
                  </dl>
                ))}
              </div>
            )}

            {change.alsoAffects && (
              <p
                className={cn(
                  "col-start-2",
                  change.alsoAffects.length > 0 ? "font-medium text-warn" : "text-muted",
                )}
              >
                {change.alsoAffects.length > 0
                  ? `Also affects ${listWording(change.alsoAffects)}.`
                  : "No other live rule uses it."}
              </p>
            )}
          </li>
        ))}
      </ul>

      <Pager paging={changes} param={pageName} />
    </>
  );
}
