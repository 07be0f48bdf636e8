"use client";

import type { ReactNode } from "react";
import { savePromisingItemAction } from "@/lib/actions/promising";
import type { SetupChoices, SetupRow } from "@/lib/services/promising/setup/queries";
import type { ItemValues } from "@/lib/services/setup/items";
import type { PromisingKind } from "@/lib/services/setup/kinds/promising";
import { SETUP_LISTS } from "../../shared/availability-lists";
import { EditorDialog } from "../../shared/editing/editor-form";
import { copyName } from "../../shared/editing/starting-form";
import { useEditor } from "../../shared/editing/use-editor";
import type { Opened } from "../../shared/editing/use-row-dialogs";
import { MAKING_FORMS } from "./making-fields";
import type { Forms } from "./parts";
import { SHIPPING_FORMS } from "./shipping-fields";
import { STOCK_FORMS } from "./stock-fields";

const FORMS: Forms = { ...STOCK_FORMS, ...SHIPPING_FORMS, ...MAKING_FORMS };

function copyOf({ value }: SetupRow): object {
  return "name" in value ? { ...value, code: undefined, name: copyName(value) } : value;
}

interface RowDialogProps<Kind> extends Opened<SetupRow> {
  kind: Kind;
  choices: SetupChoices;
  onSaved: (key: string) => void;
  onClose: () => void;
}

export function RowDialog<Kind extends PromisingKind>({
  kind,
  row,
  original,
  choices,
  onSaved,
  onClose,
}: RowDialogProps<Kind>): ReactNode {
  const [Fields, blank] = FORMS[kind];

  const editor = useEditor({
    stored: (row?.value ?? (original ? copyOf(original) : blank)) as ItemValues[Kind],
    version: row?.version,
    save: (value, version) => savePromisingItemAction({ kind, key: row?.key, version, value }),
    onSaved: ({ key }) => onSaved(key),
  });

  return (
    <EditorDialog
      editor={editor}
      shape="wide"
      title={`${row ? "Edit" : "New"} ${SETUP_LISTS[kind].noun}`}
      onClose={onClose}
    >
      <Fields of={editor} choices={choices} />
    </EditorDialog>
  );
}
