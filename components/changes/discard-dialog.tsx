"use client";

import { useState, type ReactNode } from "react";
import { discardChangesAction } from "@/app/changes/actions";
import { countWording } from "@/lib/engine/model/wording";
import type { Change } from "@/lib/services/releases/changes";
import { EditorDialog } from "../editing/editor-form";
import { useEditor } from "../editing/use-editor";

interface DiscardDialogProps {
  /** Left out, all are discarded. */
  change?: Change;
  total: number;
  revision: number;
  onClose: () => void;
}

export function DiscardDialog({ change, total, revision, onClose }: DiscardDialogProps): ReactNode {
  const [reviewed] = useState(revision);

  const editor = useEditor({
    stored: {},
    save: () => discardChangesAction({ key: change?.key, revision: reviewed }),
    onSaved: onClose,
    savedText: "Discarded.",
  });

  return (
    <EditorDialog
      editor={editor}
      title={`Discard ${countWording(change ? 1 : total, "change")}?`}
      submitText="Discard"
      onClose={onClose}
    >
      <p>
        {change
          ? `The ${change.kind} ${change.title}`
          : "The whole draft, with everyone’s changes,"}{" "}
        {change?.deed === "Added" ? "is removed" : "goes back to how it is live"}. This cannot be
        undone.
      </p>
      {change && <p className="line-clamp-6 text-muted">{change.draft ?? change.live}</p>}
    </EditorDialog>
  );
}
