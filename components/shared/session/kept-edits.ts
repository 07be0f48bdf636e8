import { useEffect, useEffectEvent, useId } from "react";
import { toast } from "sonner";
import { BUILD } from "./build";

// Unsaved edits outlast the reload that an upgrade calls for. They are stored in the tab whenever
// its page goes, as the browser may reload before the upgrade is noticed. Only another build takes them up.

const KEY = "unsaved edits";

interface Edits<Form> {
  /** What is being edited. A form without one is matched by its `stored` values. */
  subject?: string;
  stored: Form;
  form: Form;
  version?: number;
}

type Kept = Edits<unknown> & { build?: string; address: string };

const unsaved = new Map<string, Edits<unknown>>();
let waiting: Set<Kept> | undefined;

const address = (): string => location.pathname + location.search;

const fieldsOf = (form: unknown): Record<string, unknown> => ({ ...(form as object) });

function waitingEdits(): Set<Kept> {
  const read = (): Kept[] => JSON.parse(sessionStorage.getItem(KEY) ?? "[]") as Kept[];
  return (waiting ??= new Set(read().filter(({ build }) => build !== BUILD)));
}

/** Says whether there was room for them. */
export function storeEdits(): boolean {
  const own = [...unsaved.values()].map((each) => ({ ...each, build: BUILD, address: address() }));

  try {
    sessionStorage.setItem(KEY, JSON.stringify([...waitingEdits(), ...own]));
    return true;
  } catch {
    return false;
  }
}

/** For when the user has chosen to discard them. */
export function forgetEdits(): void {
  unsaved.clear();
}

function isFor(kept: Kept, { subject, stored }: Edits<unknown>): boolean {
  if (kept.address !== address() || kept.subject !== subject) return false;

  const now = fieldsOf(stored);
  const isAsThen = ([name, value]: [string, unknown]): boolean =>
    JSON.stringify(now[name]) === JSON.stringify(value);

  return subject !== undefined || Object.entries(fieldsOf(kept.stored)).every(isAsThen);
}

/** Keeps a form's edits over an upgrade, and hands them to `restore` when it is next shown. */
export function useKeptEdits<Form>(
  edits: Edits<Form>,
  isUnsaved: boolean,
  restore: (form: Form, version: number | undefined) => void,
): void {
  const id = useId();

  useEffect(() => {
    const hasPassword = Object.keys(fieldsOf(edits.form)).some((name) => /password/i.test(name));
    if (isUnsaved && !hasPassword) unsaved.set(id, edits);

    return () => void unsaved.delete(id);
  });

  const takeUp = useEffectEvent(() => {
    const kept = [...waitingEdits()].find((each) => isFor(each, edits));
    if (!kept) return;

    // The new version's form may have more fields.
    const added = Object.entries(fieldsOf(edits.stored)).filter(
      ([name]) => !Object.hasOwn(fieldsOf(kept.stored), name),
    );

    waitingEdits().delete(kept);
    restore({ ...Object.fromEntries(added), ...fieldsOf(kept.form) } as Form, kept.version);
    toast.dismiss(KEY);
  });

  useEffect(() => takeUp(), [edits.subject]);
}

/** For the frame around all screens. */
export function useEditKeeper(): void {
  useEffect(() => {
    // A dialog does not open by itself, so its edits wait for it.
    const inDialogs = [...waitingEdits()].filter(
      (each) => each.address === address() && each.subject === undefined,
    );

    if (inDialogs.length > 0) {
      toast.info("Your unsaved edits are kept.", {
        id: KEY,
        description: "Open the same form again to go on with them.",
        duration: Infinity,
        action: {
          label: "Discard them",
          onClick: () => inDialogs.forEach((each) => waitingEdits().delete(each)),
        },
      });
    }

    addEventListener("pagehide", storeEdits);
    return () => removeEventListener("pagehide", storeEdits);
  }, []);
}
