import { keepPreviousData, replaceEqualDeep, useQuery } from "@tanstack/react-query";
import { useCallback, useState } from "react";
import type { Cascade } from "@/lib/engine/documents/request";
import type { PreviewScreen } from "@/lib/services/evaluation/preview/queries";
import type { PreviewEdit, PreviewRequest } from "@/lib/services/evaluation/preview/request";
import type { Preview } from "@/lib/services/evaluation/preview/run-preview";
import { useUrl } from "../shared/session/use-url";
import { fetchPreview, type Answer } from "./fetch-preview";
import { withPending } from "./pending";
import type { PreviewControls } from "./preview-context";
import { previewRequestOf } from "./preview-url";
import { useEdits, type ChangeEdits } from "./use-edits";

export const CASCADE_CHOICES: Record<Cascade, string> = {
  inherited: "Update defaulted line values",
  all: "Update entered line values too",
  none: "Leave the lines as they are",
};

interface PreviewSession extends Pick<PreviewControls, "edit"> {
  request: PreviewRequest;
  cascade: Cascade;
  preview?: Preview;
  error?: string;
  isCurrent: boolean;
  retry: () => void;
  undo: () => void;
  startOver: () => void;
}

/** A stable callback, so that memoised lines are not rendered again. */
function useEdit(
  changeEdits: ChangeEdits,
  cascade: Cascade,
  isRemoving: boolean,
): PreviewControls["edit"] {
  return useCallback(
    (next: PreviewEdit) => {
      const cascades = next.action === "set" || next.action === "reset";
      if (!isRemoving)
        changeEdits((earlier) => [...earlier, cascades ? { ...next, cascade } : next]);
    },
    [isRemoving, cascade, changeEdits],
  );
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

  // The last answer stays on the screen when a later request fails.
  const [data, keep] = useState<Answer>();
  const [kept, markKept] = useState<Answer>();

  const {
    data: answer,
    error,
    isPlaceholderData,
    refetch,
  } = useQuery({
    queryKey: ["preview", request],
    queryFn: () => fetchPreview(request, data),
    placeholderData: keepPreviousData,
    retry: false,
  });

  // What has not changed stays the same object, so that its lines are not drawn again.
  if (answer && answer !== kept) {
    markKept(answer);
    keep(replaceEqualDeep(data, answer));
  }

  const unanswered = edits.slice(data?.answered ?? edits.length);
  const isCurrent = error !== null || (answer !== undefined && !isPlaceholderData);

  // Lines and payments are addressed by position, so a second click could remove the next one.
  const isRemoving = unanswered.some(({ action }) => action === "remove");

  const edit = useEdit(changeEdits, cascade, isRemoving);

  const answered = data?.preview ?? first;

  return {
    request,
    cascade,
    preview: answered && withPending(answered, unanswered),
    error: error?.message,
    isCurrent,
    edit,
    retry: () => void refetch(),
    undo: () => changeEdits((earlier) => earlier.slice(0, -1)),
    startOver: () => changeEdits(() => []),
  };
}
