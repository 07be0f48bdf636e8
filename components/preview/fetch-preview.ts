import type { PreviewUpdate } from "@/lib/services/evaluation/preview/refresh-preview";
import type { PreviewRequest } from "@/lib/services/evaluation/preview/request";
import type { Preview } from "@/lib/services/evaluation/preview/run-preview";
import { valueOf } from "../shared/editing/attempt";
import { postJson } from "../shared/session/fetch-json";

export interface Answer {
  preview: Preview;
  tags: string[];
  /** How many of the edits this preview includes. */
  answered: number;
}

/** The server does not send lines that are unchanged since `held`: they are taken from there. */
export async function fetchPreview(request: PreviewRequest, held?: Answer): Promise<Answer> {
  const { tags, lines, ...rest } = await valueOf(() =>
    postJson<PreviewUpdate>("/api/ui/preview", { ...request, heldTags: held?.tags }),
  );

  return {
    preview: { ...rest, lines: lines.flatMap((line, at) => line ?? held?.preview.lines[at] ?? []) },
    tags,
    answered: request.edits.length,
  };
}
