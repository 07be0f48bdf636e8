import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { runPreviewAction } from "@/app/preview/actions";
import type { Cascade } from "@/lib/engine/documents/request";
import type { PreviewScreen } from "@/lib/services/preview/queries";
import type { PreviewEdit, PreviewRequest } from "@/lib/services/preview/request";
import type { Preview } from "@/lib/services/preview/run-preview";
import { valueOf } from "../editing/attempt";
import { useUrl } from "../shell/use-url";
import { sameTarget, type PreviewControls } from "./preview-context";
import { previewRequestOf } from "./preview-url";
import { useEdits } from "./use-edits";

export const CASCADE_CHOICES: Record<Cascade, string> = {
  inherited: "Lines that took the value",
  all: "All lines",
  none: "No lines",
};

interface PreviewSession extends Pick<PreviewControls, "edit" | "pendingValue"> {
  request: PreviewRequest;
  cascade: Cascade;
  preview?: Preview;
  error?: string;
  isCurrent: boolean;
  retry: () => void;
  undo: () => void;
  startOver: () => void;
}

/** The preview that the URL and the edits so far ask for. `first` came with the page. */
export function usePreview(
  screen: Omit<PreviewScreen, "catalog">,
  first: Preview | undefined,
): PreviewSession {
  const url = useUrl();
  const base = previewRequestOf(url.get, screen);
  const [edits, changeEdits] = useEdits(base.start);

  const request = { ...base, edits };
  const cascade =
    (["all", "none"] as const).find((each) => each === url.get("cascade")) ?? "inherited";

  const {
    data: answer,
    error,
    isPlaceholderData,
    refetch,
  } = useQuery({
    queryKey: ["preview", request],
    queryFn: async () => ({
      preview: await valueOf(() => runPreviewAction(request)),
      answered: edits.length,
    }),
    placeholderData: keepPreviousData,
    retry: false,
  });

  // The last answer stays on the screen when a later request fails.
  const [data, keep] = useState(answer);
  if (answer && answer !== data) keep(answer);

  const unanswered = edits.slice(data?.answered ?? edits.length);
  const isCurrent = error !== null || (answer !== undefined && !isPlaceholderData);

  function edit(next: PreviewEdit): void {
    // Parts are named by position, so a second click must not hit the one that moves up.
    if (unanswered.some(({ action }) => action === "remove")) return;

    const cascades = next.action === "set" || next.action === "reset";
    changeEdits((earlier) => [...earlier, cascades ? { ...next, cascade } : next]);
  }

  return {
    request,
    cascade,
    preview: data?.preview ?? first,
    error: error?.message,
    isCurrent,
    edit,
    retry: () => void refetch(),
    undo: () => changeEdits((earlier) => earlier.slice(0, -1)),
    startOver: () => changeEdits(() => []),

    pendingValue: ({ target, attribute }) =>
      unanswered
        .filter((each) => each.action === "set" || each.action === "enter")
        .findLast((each) => each.attribute === attribute && sameTarget(each.target, target))?.value,
  };
}
