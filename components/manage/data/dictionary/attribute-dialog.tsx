"use client";

import type { ReactNode } from "react";
import { saveAttributeAction } from "@/lib/actions/data";
import type { Attribute, Entity } from "@/lib/engine/model/dictionary";
import type { Listed } from "@/lib/services/setup/list-rows";
import { TypeFields } from "../../../shared/catalog/type-fields";
import { ValueInput } from "../../../shared/catalog/value-input";
import { NumberField, TextField } from "../../../shared/editing/bound-fields";
import { EditorDialog } from "../../../shared/editing/editor-form";
import { copyName } from "../../../shared/editing/name-fields";
import { useEditor } from "../../../shared/editing/use-editor";
import type { Opened } from "../../../shared/editing/use-row-dialogs";
import { Field } from "../../../ui/field";
import { TextInput } from "../../../ui/input";
import { Checkbox } from "../../../ui/toggles";

type AttributeForm = Omit<Attribute, "code" | "seeded">;

const BLANK: AttributeForm = {
  name: "",
  type: "text",
  sequence: 50,
  defaultable: true,
  inConditions: true,
  keepPrevious: false,
};

function formOf({
  name,
  type,
  object,
  sequence,
  defaultable,
  inConditions,
  keepPrevious,
  maxLength,
  column,
  section,
  ...rest
}: AttributeForm): AttributeForm {
  return {
    name,
    type,
    object,
    sequence,
    defaultable,
    inConditions,
    keepPrevious,
    maxLength,
    column,
    section,
    default: rest.default,
  };
}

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
    stored: formOf(
      row ?? (original ? { ...original, name: copyName(original), column: undefined } : BLANK),
    ),
    version: row?.version,
    save: (form, version) =>
      saveAttributeAction({ ...form, owner: entity.code, code: row?.code, version }),
    onSaved: onClose,
  });

  const { form, change, errorAt, isNew } = editor;
  const needsObject = form.type === "reference" && !form.object;
  const sections = [...new Set(entity.attributes.flatMap(({ section }) => section ?? []))];

  return (
    <EditorDialog
      editor={editor}
      shape="wide"
      title={row ? `${entity.name} › ${row.name}` : `New attribute of ${entity.name}`}
      onClose={onClose}
    >
      <div className="grid grid-cols-3 items-start gap-3">
        <TextField of={editor} name="name" label="Name" />
        <TypeFields
          typed={form}
          disabled={!isNew}
          errorAt={errorAt}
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

      <div className="grid grid-cols-3 items-start gap-3">
        <Field
          label="Dictionary Default"
          error={errorAt("default")}
          hint="For a rule’s source Dictionary Default."
        >
          <ValueInput
            typed={form}
            value={form.default ?? null}
            placeholder="None"
            disabled={needsObject}
            onChange={(value) => change({ default: value ?? undefined })}
          />
        </Field>

        <Field label="Section" error={errorAt("section")} hint="Its heading in the preview.">
          <TextInput
            list="sections"
            placeholder="Other"
            value={form.section ?? ""}
            onChange={(section) => change({ section })}
          />
          <datalist id="sections">
            {sections.map((section) => (
              <option key={section} value={section} />
            ))}
          </datalist>
        </Field>

        <TextField
          of={editor}
          name="column"
          label="E-Business Suite Column"
          none="None"
          hint="Such as ATTRIBUTE1. Listings name it."
        />
      </div>

      <div>
        <Checkbox
          label="Takes defaulting rules"
          checked={form.defaultable}
          disabled={row?.seeded}
          onChange={(defaultable) => change({ defaultable })}
        />
        <Checkbox
          label="Include in building conditions"
          checked={form.inConditions}
          onChange={(inConditions) => change({ inConditions })}
        />
        <Checkbox
          label="Keep its previous value if defaulting again finds nothing"
          checked={form.keepPrevious}
          onChange={(keepPrevious) => change({ keepPrevious })}
        />
      </div>
    </EditorDialog>
  );
}
