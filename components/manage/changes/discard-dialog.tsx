"use client";

import { useState, type ReactNode } from "react";
import { discardChangesAction } from "@/lib/actions/changes";
import { countWording } from "@/lib/engine/model/wording";
import type { Change } from "@/lib/services/changes/releases/changes";
import type { ChangesScreen } from "@/lib/services/changes/releases/queries";
import { EditorDialog } from "../../shared/editing/editor-form";
import { useEditor } from "../../shared/editing/use-editor";

interface DiscardDialogProps extends Pick<ChangesScreen, "scope" | "scopeName" | "revision"> {
  /** Left out, all in the scope are discarded. */
  change?: Change;
  /** How many changes are in the scope, and how many outside it. */
  total: number;
  staying: number;
  onClose: () => void;
}

export function DiscardDialog({
  change,
  scope,
  scopeName,
  total,
  staying,
  revision,
  onClose,
}: DiscardDialogProps): ReactNode {
  const [reviewed] = useState(revision);

  const editor = useEditor({
    stored: {},
    save: () => discardChangesAction({ key: change?.key, scope, revision: reviewed }),
    onSaved: onClose,
    savedText: "Discarded.",
  });

  const all = staying > 0 ? scopeName : "The whole draft";

  return (
    <EditorDialog
      editor={editor}
      title={`Discard ${countWording(change ? 1 : total, "change")}?`}
      submitText="Discard"
      onClose={onClose}
    >
      <p>
        {change ? `The ${change.kind} ${change.title}` : `${all}, with everyone’s changes,`}{" "}
        {change?.deed === "Added" ? "is removed" : "goes back to how it is live"}. This cannot be
        undone.
      </p>
      {!change && staying > 0 && (
        <p className="text-muted">The draft keeps {countWording(staying, "other change")}.</p>
      )}
      {change && <p className="line-clamp-6 text-muted">{change.draft ?? change.live}</p>}
    </EditorDialog>
  );
}
