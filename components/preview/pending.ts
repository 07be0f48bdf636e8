import type { Value } from "@/lib/engine/model/values";
import type { PreviewEdit } from "@/lib/services/evaluation/preview/request";
import type { PartView, Preview } from "@/lib/services/evaluation/preview/run-preview";
import { sameTarget } from "./preview-context";

export interface ShownPart extends PartView {
  /** What has been entered, by attribute, while the server's answer to it is on its way. */
  pending?: Map<string, Value>;
}

/** A part that no edit touches stays the same object. */
export function withPending(preview: Preview, unanswered: PreviewEdit[]): Preview {
  const entries = unanswered.filter((edit) => edit.action === "set" || edit.action === "enter");

  function show<Part extends PartView & { payments?: PartView[] }>(part: Part): Part {
    const own = entries.filter(({ target }) => sameTarget(target, part.target));
    const payments = part.payments?.map(show);
    if (own.length === 0 && !payments?.some((each) => "pending" in each)) return part;

    return {
      ...part,
      payments,
      pending: new Map(own.map(({ attribute, value }) => [attribute, value])),
    };
  }

  return {
    ...preview,
    header: show(preview.header),
    lines: preview.lines.map(show),
    payments: preview.payments.map(show),
  };
}
