import { isDay } from "@/lib/engine/model/values";
import type { PreviewScreen } from "@/lib/services/evaluation/preview/queries";
import type { PreviewRequest } from "@/lib/services/evaluation/preview/request";

/** The preview that a URL asks for, before any edit. The page and the browser both read it so. */
export function previewRequestOf(
  param: (name: string) => string | undefined,
  { samples, documentTypes }: Omit<PreviewScreen, "catalog">,
): PreviewRequest {
  const blank = documentTypes.find(({ code }) => code === param("blank"));
  const sample = samples.find(({ id }) => String(id) === param("sample")) ?? samples[0];
  const date = param("date");
  const past = Number(param("past"));

  const chosen =
    sample && !blank ? { sample: sample.id } : { blank: (blank ?? documentTypes[0])?.code ?? "" };

  return {
    start: Number.isSafeInteger(past) ? { past } : chosen,
    edits: [],
    setup: param("setup") === "live" ? "live" : "draft",
    template: param("template") !== undefined,
    context: {
      today: isDay(date) ? date : undefined,
      user: param("user"),
      responsibility: param("responsibility"),
    },
  };
}
