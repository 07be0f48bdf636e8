"use client";

import { useEffect, useRef, type ReactNode } from "react";
import { Button } from "../../ui/button";
import { cn } from "../../ui/cn";
import { Dialog, type DialogProps } from "../../ui/dialog";
import { Notice } from "../../ui/notice";
import { useLeaveGuard } from "../session/leave-guard";
import { isOutdated, reloadWithEdits } from "../session/upgrade";
import { Editing, useMay } from "../session/visitor";
import { problemText } from "./attempt";
import type { Editor } from "./use-editor";
import { hasWholeDates } from "./whole-dates";

export type AnyEditor = Omit<Editor<unknown>, "change">;

/** Says why a save failed, unless the fields themselves say it. */
function SaveFailure({ editor }: { editor: AnyEditor }): ReactNode {
  const { failure } = editor;
  if (!failure) return null;

  if (!failure.conflict) {
    const atFields = failure.problems.every(({ path }) => path !== "");

    // The toast has this button too, but is out of reach while a dialog is open.
    const reload = isOutdated() && <Button onClick={reloadWithEdits}>Reload</Button>;

    return (
      <Notice
        tone="bad"
        actions={reload}
        className={cn(atFields && "group-has-data-field-error/form:hidden")}
      >
        {problemText(failure)}
      </Notice>
    );
  }

  const { theirs } = failure.conflict;

  return (
    <Notice
      tone="warn"
      actions={
        <>
          <Button onClick={editor.discard}>Discard mine</Button>
          <Button onClick={editor.overwrite}>
            {theirs ? "Save mine over theirs" : "Save mine again"}
          </Button>
        </>
      }
    >
      <p className="font-medium">{problemText(failure)} Your edits are still here.</p>
      {theirs && <p className="max-h-40 overflow-y-auto whitespace-pre-wrap">Theirs: {theirs}</p>}
    </Notice>
  );
}

interface FormProps {
  editor: AnyEditor;
  children: ReactNode;
}

function Form({ editor, className, children }: FormProps & { className?: string }): ReactNode {
  const form = useRef<HTMLFormElement>(null);

  useEffect(() => {
    if (editor.failure) form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus();
  }, [editor.failure]);

  return (
    <form
      ref={form}
      noValidate
      className={cn("group/form", className)}
      onSubmit={(event) => {
        event.preventDefault();

        // React hands a dialog's submit up to the form that opened the dialog.
        if (event.target === event.currentTarget && hasWholeDates(event.currentTarget))
          editor.submit();
      }}
    >
      {children}
    </form>
  );
}

interface EditorFormProps extends FormProps {
  /** Called by Cancel, which only the form of a new item has. */
  onCancel: () => void;
}

/** The body of a panel that edits one row. Its Save bar appears with the first edit. */
export function EditorForm({ editor, onCancel, children }: EditorFormProps): ReactNode {
  const { isNew, isDirty, isSaving } = editor;
  const mayEdit = useMay();

  return (
    <Form editor={editor}>
      <div className="@container space-y-5 p-4">
        <Editing>{children}</Editing>
      </div>

      {mayEdit && (isNew || isDirty || editor.failure) && (
        <div className="sticky bottom-0 z-10 space-y-2.5 rounded-b-lg border-t bg-surface px-4 py-2.5">
          <SaveFailure editor={editor} />

          <div className="flex items-center gap-2">
            <Button type="submit" variant="primary" busy={isSaving}>
              Save
            </Button>
            <Button onClick={isNew ? onCancel : editor.discard}>
              {isNew ? "Cancel" : "Discard edits"}
            </Button>
            <p className="ml-1 text-xs text-muted">Not saved yet</p>
          </div>
        </div>
      )}
    </Form>
  );
}

type EditorDialogProps = FormProps &
  Pick<DialogProps, "title" | "description" | "shape" | "onClose"> & {
    submitText?: string;
    canSubmit?: boolean;
  };

/** A short form in a dialog. */
export function EditorDialog({
  editor,
  onClose,
  submitText = "Save",
  canSubmit = true,
  children,
  ...dialog
}: EditorDialogProps): ReactNode {
  const { confirmLeaving } = useLeaveGuard();

  if (!useMay()) {
    return (
      <Dialog
        {...dialog}
        title={dialog.title.replace(/^Edit /, "View ")}
        description={undefined}
        onClose={onClose}
      >
        {/* Focusable so that a keyboard can scroll it, as all its controls are disabled. */}
        <div tabIndex={0} className="@container space-y-4 outline-none">
          <Editing>{children}</Editing>
        </div>
      </Dialog>
    );
  }

  return (
    <Dialog {...dialog} onClose={() => (editor.isDirty ? confirmLeaving(onClose) : onClose())}>
      <Form editor={editor} className="@container space-y-4">
        {children}
        <div className="sticky -bottom-4 -mx-5 -mb-4 space-y-2.5 rounded-b-xl border-t bg-surface px-5 py-3">
          <SaveFailure editor={editor} />

          <div className="flex justify-end gap-2">
            <Button onClick={onClose}>Cancel</Button>
            <Button type="submit" variant="primary" busy={editor.isSaving} disabled={!canSubmit}>
              {submitText}
            </Button>
          </div>
        </div>
      </Form>
    </Dialog>
  );
}
