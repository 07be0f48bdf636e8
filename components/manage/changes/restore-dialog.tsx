"use client";

import type { ReactNode } from "react";
import { approveRestoreAction, restoreReleaseAction } from "@/lib/actions/changes";
import { hrefOf } from "@/lib/href";
import type { Approval } from "@/lib/services/changes/releases/approvals";
import { TextField } from "../../shared/editing/bound-fields";
import { EditorDialog } from "../../shared/editing/editor-form";
import { useEditor } from "../../shared/editing/use-editor";
import { Link } from "../../ui/link";
import { ApprovalNote, isApproved } from "./approval-note";

export function RestoreDialog({
  release,
  live,
  approvals,
  onClose,
}: {
  release: number;
  live: number;
  approvals?: Approval[];
  onClose: () => void;
}): ReactNode {
  const editor = useEditor({
    stored: { note: "" },
    save: ({ note }) => restoreReleaseAction({ release, live, note }),
    onSaved: onClose,
    savedText: `Restored release ${release}.`,
  });

  return (
    <EditorDialog
      editor={editor}
      title={`Restore release ${release}?`}
      submitText="Restore"
      canSubmit={isApproved(approvals)}
      onClose={onClose}
    >
      <p>
        This setup goes live at once, as a new release. The draft does not change, so the later
        changes will show as not live. Records are not restored: a rule that names a deleted record
        gives no value.{" "}
        <Link
          href={hrefOf("/changes", { view: "compare", from: live, to: release })}
          className="link underline"
        >
          See what would change.
        </Link>
      </p>
      <ApprovalNote
        approvals={approvals}
        deed="restore"
        approve={() => approveRestoreAction({ release, live })}
      />
      <TextField of={editor} name="note" label="Note for the log (optional)" />
    </EditorDialog>
  );
}
