import { useOptimistic, useTransition } from "react";
import { toast } from "sonner";
import { useUrl } from "../../shared/session/use-url";

/** The ticks are in the address, which a server takes only up to a length. */
const MOST_TICKS = 100;

export interface Ticks {
  keys: string[];
  isPending: boolean;
  set: (key: string, isTicked: boolean) => void;
}

export function useTicks(stored: string[] = []): Ticks {
  const url = useUrl();
  const [keys, show] = useOptimistic(stored);
  const [isPending, startTransition] = useTransition();

  function set(key: string, isTicked: boolean): void {
    const next = isTicked ? [...keys, key] : keys.filter((each) => each !== key);

    if (next.length > MOST_TICKS)
      return void toast.warning(
        `Tick at most ${MOST_TICKS}. For more, choose a part or an author.`,
      );

    startTransition(() => {
      show(next);
      url.load({ ticked: next.join("\n") });
    });
  }

  return { keys, isPending, set };
}
