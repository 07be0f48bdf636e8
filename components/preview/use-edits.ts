import { useCallback, useMemo, useSyncExternalStore } from "react";
import type { PreviewEdit, PreviewRequest } from "@/lib/services/evaluation/preview/request";

const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

const read = (key: string): string => sessionStorage.getItem(key) ?? "[]";

export type ChangeEdits = (change: (edits: PreviewEdit[]) => PreviewEdit[]) => void;

/** The edits made to one sample. The tab keeps them, so that they outlast a visit to the rules. */
export function useEdits(start: PreviewRequest["start"]): [PreviewEdit[], ChangeEdits] {
  const key = `preview ${JSON.stringify(start)}`;

  const stored = useSyncExternalStore(
    subscribe,
    () => read(key),
    () => "[]",
  );
  const edits = useMemo(() => JSON.parse(stored) as PreviewEdit[], [stored]);

  const changeEdits = useCallback<ChangeEdits>(
    (change) => {
      sessionStorage.setItem(key, JSON.stringify(change(JSON.parse(read(key)) as PreviewEdit[])));
      listeners.forEach((listener) => listener());
    },
    [key],
  );

  return [edits, changeEdits];
}
