import { useCallback, useEffect, useEffectEvent, useMemo, useSyncExternalStore } from "react";
import { toast } from "sonner";
import { isObject } from "@/lib/engine/model/collections";
import type { PreviewEdit, PreviewRequest } from "@/lib/services/evaluation/preview/request";

const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

const read = (key: string): string => sessionStorage.getItem(key) ?? "[]";

function write(key: string, edits: PreviewEdit[]): void {
  sessionStorage.setItem(key, JSON.stringify(edits));
  listeners.forEach((listener) => listener());
}

const FRAGMENT = "#edits=";

/** The server checks the rest, and says what is wrong. */
function isEdit(edit: unknown): edit is PreviewEdit {
  return isObject(edit) && (edit.action === "addLine" || isObject(edit.target));
}

/** Takes over the edits of a link that has just been opened. */
function readLink(key: string): void {
  if (!location.hash.startsWith(FRAGMENT)) return;

  try {
    const edits: unknown = JSON.parse(decodeURIComponent(location.hash.slice(FRAGMENT.length)));
    if (Array.isArray(edits) && edits.every(isEdit)) return write(key, edits);
  } catch {
    // Told below, as for any other link that is not whole.
  }

  toast.error("This link is cut short, so its edits are left out.");
}

/** In the fragment, which has no limit on its length and is not sent to the server. */
function writeLink(key: string): void {
  const fragment = read(key) === "[]" ? "" : FRAGMENT + encodeURIComponent(read(key));

  if (location.hash !== fragment)
    history.replaceState(history.state, "", location.pathname + location.search + fragment);
}

export type ChangeEdits = (change: (edits: PreviewEdit[]) => PreviewEdit[]) => void;

/**
 * The edits made to one sample. The tab keeps them, so that they outlast a visit to the rules, and
 * the address has them too, so that it can be sent to a colleague.
 */
export function useEdits(start: PreviewRequest["start"]): [PreviewEdit[], ChangeEdits] {
  const key = `preview ${JSON.stringify(start)}`;

  const stored = useSyncExternalStore(
    subscribe,
    () => read(key),
    () => "[]",
  );
  const edits = useMemo(() => JSON.parse(stored) as PreviewEdit[], [stored]);
  const openLink = useEffectEvent(() => readLink(key));

  useEffect(() => {
    const open = (): void => openLink();

    open();
    addEventListener("hashchange", open);
    return () => removeEventListener("hashchange", open);
  }, []);

  // After every render, as any change to the address drops its fragment.
  useEffect(() => writeLink(key));

  const changeEdits = useCallback<ChangeEdits>(
    (change) => write(key, change(JSON.parse(read(key)) as PreviewEdit[])),
    [key],
  );

  return [edits, changeEdits];
}
