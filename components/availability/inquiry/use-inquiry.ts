import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { runInquiryAction } from "@/lib/actions/promising";
import type { Failure } from "@/lib/services/core/result";
import type { Inquiry } from "@/lib/services/evaluation/inquiry";
import type { InquiryScreen } from "@/lib/services/promising/inquiry/queries";
import type { InquiryAnswer } from "@/lib/services/promising/inquiry/run-inquiry";
import { attempt } from "../../shared/editing/attempt";
import type { Binding } from "../../shared/editing/binding";
import { useUrl } from "../../shared/session/use-url";
import { useDebounced } from "../../ui/use-debounced";

export const BLANK_LINE: Inquiry["lines"][number] = { item: "", quantity: 1 };

export interface InquirySession extends Binding<Inquiry> {
  setup: "draft" | "live";
  replace: (inquiry: Inquiry) => void;
  answer?: InquiryAnswer;
  failure?: Failure;
  /** Whether the answer is to the form as it stands. */
  isCurrent: boolean;
  refresh: () => void;
}

/** The form is answered as it is typed, and kept in the URL. */
export function useInquiry({
  inquiry,
  firstSite,
}: Pick<InquiryScreen, "inquiry" | "firstSite">): InquirySession {
  const url = useUrl();
  const setup = url.get("setup") === "draft" ? "draft" : "live";
  const [form, setForm] = useState<Inquiry>(
    inquiry ?? {
      site: firstSite,
      dateType: "ship",
      substitutes: false,
      override: false,
      lines: [BLANK_LINE],
    },
  );

  // Lines at the end that have no item yet are not asked about.
  const lines = form.lines.slice(0, form.lines.findLastIndex(({ item }) => item) + 1);
  const wanted = { ...form, lines, setup } as const;
  const asked = useDebounced(wanted, 200);

  const { data, isFetching, refetch } = useQuery({
    queryKey: ["inquiry", asked],
    queryFn: () => attempt(() => runInquiryAction(asked)),
    enabled: asked.lines.length > 0,
    placeholderData: keepPreviousData,
  });

  const result = lines.length > 0 ? data : undefined;
  const failure = result?.ok === false ? result : undefined;

  function replace(next: Inquiry): void {
    setForm(next);
    url.set({ q: JSON.stringify({ ...next, lines: next.lines.filter(({ item }) => item) }) });
  }

  return {
    form,
    setup,
    failure,
    replace,
    answer: result?.ok ? result.value : undefined,
    isCurrent: !isFetching && JSON.stringify(asked) === JSON.stringify(wanted),
    change: (fields) => replace({ ...form, ...fields }),
    problems: failure?.problems ?? [],
    refresh: () => void refetch(),
  };
}
