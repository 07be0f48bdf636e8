"use client";

import type { ReactNode } from "react";
import { saveRecordAction } from "@/lib/actions/data";
import type { DataObject } from "@/lib/engine/model/dictionary";
import type { Values } from "@/lib/engine/model/values";
import type { RecordRow } from "@/lib/services/data/records/queries";
import { isPicked } from "../../../shared/catalog/value-input";
import { partOf } from "../../../shared/editing/binding";
import { CheckField, TextField } from "../../../shared/editing/bound-fields";
import { EditorDialog } from "../../../shared/editing/editor-form";
import { TypedField } from "../../../shared/editing/picked-fields";
import { copyName } from "../../../shared/editing/starting-form";
import { SAVED_LIVE, useEditor } from "../../../shared/editing/use-editor";
import type { Opened } from "../../../shared/editing/use-row-dialogs";
import { WhereRecordIsUsed } from "../../../shared/records/record-uses";
import { cn } from "../../../ui/cn";

interface RecordDialogProps extends Opened<RecordRow> {
  object: DataObject;
  onClose: () => void;
}

export function RecordDialog({ row, original, object, onClose }: RecordDialogProps): ReactNode {
  const { active = true, fields = {} } = row ?? original ?? {};

  const editor = useEditor({
    stored: {
      key: row?.key ?? "",
      name: row?.name ?? (original ? copyName(original) : ""),
      active,
      fields: fields as Values,
    },
    version: row?.version,
    save: (form, version) => saveRecordAction({ ...form, object: object.code, version }),
    savedText: SAVED_LIVE,
    onSaved: onClose,
  });

  const { form, isNew } = editor;
  const customer = object.code === "CUSTOMER" ? form.key : form.fields.CUSTOMER;
  const isWide = object.fields.length > 4;

  return (
    <EditorDialog
      editor={editor}
      title={row?.name ?? `New ${object.name} record`}
      shape={isWide ? "wide" : "box"}
      onClose={onClose}
    >
      <div className={cn("grid items-start gap-3", isWide ? "grid-cols-3" : "grid-cols-2")}>
        <TextField of={editor} name="name" label="Name" className={cn(isWide && "col-span-2")} />
        <TextField
          of={editor}
          name="key"
          label="Key"
          hint={isNew ? "The code by which other systems know this record." : undefined}
          disabled={!isNew}
        />

        {object.fields.map((field) => (
          <TypedField
            key={field.code}
            of={partOf(editor, "fields")}
            name={field.code}
            label={field.name}
            typed={field}
            none={isPicked(field) ? "None" : undefined}
            customer={typeof customer === "string" ? customer : undefined}
          />
        ))}
      </div>

      <CheckField of={editor} name="active" label="Active" />

      {row && (
        <WhereRecordIsUsed
          record={{ object: object.code, key: row.key }}
          name={row.name}
          fate={form.active ? undefined : "inactive"}
        />
      )}
    </EditorDialog>
  );
}
