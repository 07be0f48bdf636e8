"use client";

import type { ReactNode } from "react";
import { saveFieldAction, saveObjectAction } from "@/lib/actions/data";
import type { DataObject, Field } from "@/lib/engine/model/dictionary";
import { countWording } from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import type { DictionaryScreen } from "@/lib/services/data/dictionary/queries";
import type { Listed } from "@/lib/services/setup/list-rows";
import { NumberField, TextField } from "../../../shared/editing/bound-fields";
import { EditorDialog } from "../../../shared/editing/editor-form";
import { MasterDetail } from "../../../shared/editing/master-detail";
import { startingForm, type Blank } from "../../../shared/editing/starting-form";
import { TypeFields } from "../../../shared/editing/type-fields";
import { useEditor } from "../../../shared/editing/use-editor";
import { useNamedEditor } from "../../../shared/editing/use-named-editor";
import type { Opened } from "../../../shared/editing/use-row-dialogs";
import { useSelection } from "../../../shared/editing/use-selection";
import { LinkButton } from "../../../ui/button";
import { TWO } from "../../../ui/field";
import { MembersTable } from "./members-table";

type FieldForm = Omit<Field, "code" | "seeded">;

const BLANK: Blank<FieldForm> = { name: "", type: "text", object: undefined, maxLength: undefined };

interface FieldDialogProps extends Opened<Listed<Field>> {
  object: DataObject;
  onClose: () => void;
}

function FieldDialog({ row, original, object: owner, onClose }: FieldDialogProps): ReactNode {
  const editor = useEditor({
    stored: startingForm<FieldForm>(BLANK, { row, original }),
    version: row?.version,
    save: (form, version) =>
      saveFieldAction({ ...form, owner: owner.code, code: row?.code, version }),
    onSaved: onClose,
  });

  return (
    <EditorDialog
      editor={editor}
      title={row ? `${owner.name} › ${row.name}` : `New field of ${owner.name}`}
      onClose={onClose}
    >
      <TextField of={editor} name="name" label="Name" />
      <div className={TWO}>
        <TypeFields
          of={editor}
          disabled={!editor.isNew}
          onChange={(typed) => editor.change({ ...typed, maxLength: undefined })}
        />
        {editor.form.type === "text" && (
          <NumberField
            of={editor}
            name="maxLength"
            label="Most Characters"
            none="4,000"
            disabled={row?.seeded}
          />
        )}
      </div>
    </EditorDialog>
  );
}

export function ObjectsView({
  objects,
  object,
  fields,
}: Omit<DictionaryScreen, "catalog">): ReactNode {
  const selection = useSelection(
    objects,
    (each) => each.code,
    objects.find(({ code }) => code === object),
    { loads: true },
  );
  const editor = useNamedEditor<Omit<DataObject, "code" | "seeded" | "fields">>(selection, {
    blank: { name: "" },

    save: saveObjectAction,
  });
  const { row } = selection;

  const members = row && (
    <MembersTable
      title="Fields"
      noun="field"
      members={fields}
      dialog={(opened, close) => <FieldDialog {...opened} object={row} onClose={close} />}
    />
  );

  return (
    <MasterDetail
      title="Objects"
      noun="object"
      rows={objects}
      selection={selection}
      canCopy={false}
      summaryOf={(each) =>
        each.fields.length > 0 ? countWording(each.fields.length, "field") : "A plain list"
      }
      seededNote="A seeded object can be renamed, and given more fields."
      consequence="It leaves the draft now with its fields, and the live release when you next generate. Its records stay stored, out of sight."
      below={members}
      editor={editor}
    >
      {" "}
      <div className="flex items-start gap-3">
        <TextField
          of={editor}
          name="name"
          label="Name"
          hint="A kind of record, such as Brand. Each record has a key and a name."
          className="flex-1"
        />
        {row && (
          <LinkButton href={hrefOf("/data", { object: row.code })} className="mt-5.5">
            Its records
          </LinkButton>
        )}
      </div>
    </MasterDetail>
  );
}
