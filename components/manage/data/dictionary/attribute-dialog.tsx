"use client";

import type { ReactNode } from "react";
import { saveAttributeAction } from "@/lib/actions/data";
import type { Attribute, Entity } from "@/lib/engine/model/dictionary";
import type { Listed } from "@/lib/services/setup/list-rows";
import { CheckField, NumberField, TextField } from "../../../shared/editing/bound-fields";
import { EditorDialog } from "../../../shared/editing/editor-form";
import { TypedField } from "../../../shared/editing/picked-fields";
import { startingForm, type Blank } from "../../../shared/editing/starting-form";
import { TypeFields } from "../../../shared/editing/type-fields";
import { useEditor } from "../../../shared/editing/use-editor";
import type { Opened } from "../../../shared/editing/use-row-dialogs";
import { THREE } from "../../../ui/field";

type AttributeForm = Omit<Attribute, "code" | "seeded">;

const BLANK: Blank<AttributeForm> = {
  name: "",
  type: "text",
  object: undefined,
  sequence: 50,
  defaultable: true,
  inConditions: true,
  keepPrevious: false,
  maxLength: undefined,
  column: undefined,
  section: undefined,
  default: undefined,
};

interface AttributeDialogProps extends Opened<Listed<Attribute>> {
  entity: Entity;
  onClose: () => void;
}

export function EntityAttributeDialog({
  row,
  original,
  entity,
  onClose,
}: AttributeDialogProps): ReactNode {
  const editor = useEditor({
    stored: startingForm<AttributeForm>(BLANK, {
      row,
      original: original && { ...original, column: undefined },
    }),
    version: row?.version,
    save: (form, version) =>
      saveAttributeAction({ ...form, owner: entity.code, code: row?.code, version }),
    onSaved: onClose,
  });

  const { form, change, isNew } = editor;
  const needsObject = form.type === "reference" && !form.object;
  const sections = [...new Set(entity.attributes.flatMap(({ section }) => section ?? []))];

  return (
    <EditorDialog
      editor={editor}
      shape="wide"
      title={row ? `${entity.name} › ${row.name}` : `New attribute of ${entity.name}`}
      onClose={onClose}
    >
      <div className={THREE}>
        <TextField of={editor} name="name" label="Name" />
        <TypeFields
          of={editor}
          disabled={!isNew}
          onChange={(typed) => change({ ...typed, default: undefined, maxLength: undefined })}
        />
        {form.type === "text" && (
          <NumberField
            of={editor}
            name="maxLength"
            label="Most Characters"
            none="No limit"
            disabled={row?.seeded}
          />
        )}
      </div>

      <div className={THREE}>
        <TypedField
          of={editor}
          name="default"
          label="Dictionary Default"
          typed={form}
          none="None"
          hint="For a rule’s source Dictionary Default."
          disabled={needsObject}
          onChange={(value) => change({ default: value ?? undefined })}
        />

        <TextField
          of={editor}
          name="section"
          label="Section"
          none="Other"
          hint="Its heading in the preview."
          input={{ list: "sections" }}
        />
        <datalist id="sections">
          {sections.map((section) => (
            <option key={section} value={section} />
          ))}
        </datalist>

        <TextField
          of={editor}
          name="column"
          label="E-Business Suite Column"
          none="None"
          hint="Such as ATTRIBUTE1. Listings name it."
        />
      </div>

      <div>
        <CheckField
          of={editor}
          name="defaultable"
          label="Takes defaulting rules"
          disabled={row?.seeded}
        />
        <CheckField of={editor} name="inConditions" label="Include in building conditions" />
        <CheckField
          of={editor}
          name="keepPrevious"
          label="Keep its previous value if defaulting again finds nothing"
        />
      </div>
    </EditorDialog>
  );
}
