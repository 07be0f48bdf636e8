import type { ReactNode } from "react";
import { countWording } from "@/lib/engine/model/wording";
import type { PartView, Preview } from "@/lib/services/evaluation/preview/run-preview";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { RecordedNote } from "./recorded-note";

export function partsOf({ header, lines, payments }: Preview): PartView[] {
  return [header, ...lines, ...lines.flatMap((line) => line.payments), ...payments];
}

/** Why no rule runs on a document, if none does. */
export function whyNoRules({ rulesOff }: Preview, isTemplate: boolean): string | undefined {
  if (isTemplate) return "A quote template gets no defaults.";
  return rulesOff
    ? "The profile option Enable Defaulting Rule is No, so no rule runs on quotes."
    : undefined;
}

export function PreviewNotices({
  preview,
  noRules,
}: {
  preview: Preview;
  noRules?: string;
}): ReactNode {
  return (
    <>
      {noRules && (
        <Notice tone="warn">
          {noRules}{" "}
          {preview.rulesOff && (
            <Link href="/profiles" className="underline">
              Profile Options
            </Link>
          )}
        </Notice>
      )}

      {preview.opportunity && (
        <Notice>
          <span className="font-medium text-ink">Made from an opportunity.</span>{" "}
          {preview.opportunity.map(({ name, text }) => `${name}: ${text}`).join(" · ")}
        </Notice>
      )}
    </>
  );
}

/** One line on what the last edit moved, and on how draft and live differ. */
export function MoveSummary({
  preview,
  hasEdits,
}: {
  preview: Preview;
  hasEdits: boolean;
}): ReactNode {
  const fields = partsOf(preview).flatMap((part) => part.fields);
  const moved = fields.filter((field) => field.was !== undefined).length;
  const differing = [...fields, ...preview.lines.map(({ price }) => price)].filter(
    (each) => each?.otherwise !== undefined,
  ).length;

  return (
    <div role="status" className="flex flex-wrap gap-x-3 text-xs font-medium">
      {preview.totals && preview.lines.length > 0 && (
        <span className="tabular-nums">
          Total {preview.totals.grandTotal} {preview.totals.currency}
        </span>
      )}
      <RecordedNote recorded={preview.past?.total} label="Recorded, before freight" />
      {hasEdits && (
        <span className="text-accent">
          The last edit changed{" "}
          {moved === 0 ? "no other field" : countWording(moved, "other field")}
        </span>
      )}
      {differing > 0 && (
        <span className="text-warn">
          Draft and live differ in {countWording(differing, "field")}
        </span>
      )}
    </div>
  );
}
