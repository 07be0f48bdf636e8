import { useQuery } from "@tanstack/react-query";
import type { Result } from "@/lib/services/core/result";
import { useDebounced } from "../../ui/use-debounced";
import { attempt, problemText } from "./attempt";

interface Review<Value> {
  /** Absent until the answer to what is now in the form has come. */
  review?: Value;
  problem?: string;
  isBusy: boolean;
}

/** What saving a form would do, asked again as the form changes. Without an input, nothing is asked. */
export function useReview<Input, Value>(
  name: string,
  ask: (input: Input) => Promise<Result<Value>>,
  input: Input | undefined,
): Review<Value> {
  const settled = useDebounced(input, 200);

  const { data } = useQuery({
    queryKey: [name, settled],
    queryFn: () => (settled === undefined ? null : attempt(() => ask(settled))),
    gcTime: 0,
  });

  if (input === undefined) return { isBusy: false };
  if (!data || JSON.stringify(settled) !== JSON.stringify(input)) return { isBusy: true };

  return data.ok
    ? { review: data.value, isBusy: false }
    : { problem: problemText(data), isBusy: false };
}
