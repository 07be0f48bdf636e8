import { useRouter } from "next/navigation";
import { useTransition } from "react";
import { toast } from "sonner";
import type { Result } from "@/lib/services/core/result";
import { attempt, problemText } from "./attempt";

type Write = (action: () => Promise<Result<unknown>>) => void;

/**
 * For a write that has no form, such as a switch or a drag. A refusal is shown as a toast.
 * The action runs in a transition, so it may set optimistic state first.
 */
export function useWrite(): [write: Write, isWriting: boolean] {
  const router = useRouter();
  const [isWriting, startWriting] = useTransition();

  const write: Write = (action) =>
    startWriting(async () => {
      const result = await attempt(action);
      if (result.ok) return;

      toast.error(problemText(result), { duration: 15_000, closeButton: true });
      if (result.problems.some(({ code }) => code === "CONFLICT")) router.refresh();
    });

  return [write, isWriting];
}
