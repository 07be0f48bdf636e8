"use client";

import type { ReactNode } from "react";
import { saveConditionAction } from "@/lib/actions/defaulting";
import type { CatalogEntity } from "@/lib/engine/model/catalog";
import { EditorDialog } from "../../shared/editing/editor-form";
import { useEditor } from "../../shared/editing/use-editor";
import { BLANK_CONDITION, ConditionFields } from "../conditions/condition-fields";

interface NewConditionDialogProps {
  entity: CatalogEntity;
  onSaved: (code: string) => void;
  onClose: () => void;
}

/** Makes a condition without leaving the rule that needs it. */
export function NewConditionDialog({
  entity,
  onSaved,
  onClose,
}: NewConditionDialogProps): ReactNode {
  const editor = useEditor({
    stored: BLANK_CONDITION,
    save: (form) => saveConditionAction({ ...form, entity: entity.code }),
    onSaved({ code }) {
      onSaved(code);
      onClose();
    },
  });

  return (
    <EditorDialog
      editor={editor}
      title={`New condition for ${entity.name}`}
      shape="wide"
      onClose={onClose}
    >
      <ConditionFields entity={entity} editor={editor} />
    </EditorDialog>
  );
}
