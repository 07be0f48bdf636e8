"use client";

import type { ReactNode } from "react";
import { saveRecordAction } from "@/lib/actions/data";
import { own } from "@/lib/engine/model/data";
import type { DataObject } from "@/lib/engine/model/dictionary";
import type { Values } from "@/lib/engine/model/values";
import type { RecordRow } from "@/lib/services/data/records/queries";
import { isPicked, ValueInput } from "../../../shared/catalog/value-input";
import { TextField } from "../../../shared/editing/bound-fields";
import { EditorDialog } from "../../../shared/editing/editor-form";
import { copyName } from "../../../shared/editing/name-fields";
import { SAVED_LIVE, useEditor } from "../../../shared/editing/use-editor";
import type { Opened } from "../../../shared/editing/use-row-dialogs";
import { cn } from "../../../ui/cn";
import { Field } from "../../../ui/field";
import { Checkbox } from "../../../ui/toggles";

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

  const { form, change, errorAt, isNew } = editor;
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
          hint={isNew ? "What other systems know it by." : undefined}
          disabled={!isNew}
        />

        {object.fields.map((field) => (
          <Field key={field.code} label={field.name} error={errorAt(`fields.${field.code}`)}>
            <ValueInput
              typed={field}
              placeholder={isPicked(field) ? "None" : undefined}
              value={own(form.fields, field.code) ?? null}
              customer={typeof customer === "string" ? customer : undefined}
              onChange={(value) => change({ fields: { ...form.fields, [field.code]: value } })}
            />
          </Field>
        ))}
      </div>

      <Checkbox
        label="Active"
        checked={form.active}
        onChange={(checked) => change({ active: checked })}
      />
    </EditorDialog>
  );
}
