import { useRouter } from "next/navigation";
import { startTransition, useState, useTransition } from "react";
import { toast } from "sonner";
import { valueAtPath } from "@/lib/engine/model/problems";
import type { Failure, Result } from "@/lib/services/core/result";
import { useKeptEdits } from "../session/kept-edits";
import { useUnsavedWarning } from "../session/leave-guard";
import { attempt } from "./attempt";
import type { Binding } from "./binding";

/** What to say after a save of data, which has no draft. */
export const SAVED_LIVE = "Saved. It takes effect at once.";

interface EditorOptions<Form, Saved> {
  /** What is being edited. When it changes, the edits are dropped. */
  subject?: string;
  stored: Form;
  /** The version of `stored`. Without one, the form makes something new. */
  version?: number;
  save: (form: Form, version: number | undefined) => Promise<Result<Saved>>;
  onSaved?: (saved: Saved) => void;
  savedText?: string;
}

export interface Editor<Form> extends Binding<Form> {
  isNew: boolean;
  isDirty: boolean;
  isSaving: boolean;
  failure?: Failure;
  submit: () => void;
  /** Saves over what someone else has made of the row meanwhile. */
  overwrite: () => void;
  discard: () => void;
}

interface Session<Form> {
  subject?: string;
  /** The edits keep the version they started from, so that a refresh cannot hide a conflict. */
  edits?: { form: Form; version?: number };
  refused?: { form: Form; failure: Failure };
}

function valueAt(form: unknown, path: string): string | undefined {
  return JSON.stringify(valueAtPath(form, path));
}

/** The state of a form that saves through a server action. What was typed survives any failure. */
export function useEditor<Form, Saved>(options: EditorOptions<Form, Saved>): Editor<Form> {
  const {
    subject,
    stored,
    save,
    onSaved,
    savedText = "Saved to the draft. Generate to make it live.",
  } = options;
  const router = useRouter();
  const [isSaving, startSaving] = useTransition();
  const [session, setSession] = useState<Session<Form>>({ subject });

  if (session.subject !== subject) setSession({ subject });

  const { edits, refused } = session.subject === subject ? session : ({} as Session<Form>);
  const { form, version } = edits ?? { form: stored, version: options.version };
  const isDirty = JSON.stringify(form) !== JSON.stringify(stored);

  useUnsavedWarning(isDirty && !isSaving);
  useKeptEdits({ subject, stored, form, version }, isDirty && !isSaving, (kept, startedFrom) =>
    setSession({ subject, edits: { form: kept, version: startedFrom } }),
  );

  function send(over: number | undefined): void {
    if (isSaving) return;

    startSaving(async () => {
      const result = await attempt(() => save(form, over));

      // In a transition, so that the form lets go of its edits as the saved row arrives.
      startTransition(() => {
        if (!result.ok)
          return setSession((now) => ({ ...now, refused: { form, failure: result } }));

        setSession({ subject });
        onSaved?.(result.value);
        toast.success(savedText, { id: "saved" });
      });
    });
  }

  // A problem is shown for as long as its field is as it was sent.
  const problems = refused?.failure.problems.filter(
    ({ path }) => valueAt(form, path) === valueAt(refused.form, path),
  );

  const isAsRefused = JSON.stringify(form) === JSON.stringify(refused?.form);

  return {
    form,
    isNew: options.version === undefined,
    isDirty,
    isSaving,
    failure: isAsRefused || refused?.failure.conflict ? refused?.failure : undefined,
    problems: problems ?? [],
    submit: () => send(version),
    overwrite: () => send(refused?.failure.conflict?.version),

    change: (fields) =>
      setSession((now) => ({
        ...now,
        edits: { form: { ...(now.edits?.form ?? stored), ...fields }, version },
      })),

    discard() {
      setSession({ subject });
      if (refused?.failure.conflict) router.refresh();
    },
  };
}
