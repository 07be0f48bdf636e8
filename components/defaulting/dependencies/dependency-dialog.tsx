"use client";

import type { ReactNode } from "react";
import { saveDependencyAction } from "@/lib/actions/defaulting";
import type { CatalogEntity } from "@/lib/engine/model/catalog";
import type { Dependency } from "@/lib/engine/model/dependencies";
import { byName } from "@/lib/engine/model/wording";
import { EditorDialog } from "../../shared/editing/editor-form";
import { useEditor } from "../../shared/editing/use-editor";
import { Field } from "../../ui/field";
import { optionsOf, Picker } from "../../ui/picker";
import { Checkbox } from "../../ui/toggles";

/** What the dialog starts with. With a version, it edits a pair that is listed. */
export type DependencyStart = Partial<
  Pick<Dependency, "trigger" | "dependent" | "when" | "enabled">
> & { version?: number };

interface DependencyDialogProps {
  entity: CatalogEntity;
  start: DependencyStart;
  onClose: () => void;
}

export function DependencyDialog({ entity, start, onClose }: DependencyDialogProps): ReactNode {
  const { trigger = "", dependent = "", when, enabled = true, version } = start;

  const editor = useEditor({
    stored: { trigger, dependent, when, enabled },
    version,
    save: (form, base) => saveDependencyAction({ ...form, entity: entity.code, version: base }),
    onSaved: onClose,
  });

  const { form, change, errorAt, isNew } = editor;
  const options = optionsOf(entity.attributes.toSorted(byName));
  const except = (code: string): typeof options => options.filter(({ value }) => value !== code);

  return (
    <EditorDialog
      editor={editor}
      title={isNew ? "New dependency" : "Edit dependency"}
      description="When the trigger changes, the dependent is cleared and defaulted again."
      onClose={onClose}
    >
      <Field label="Trigger Attribute" error={errorAt("trigger")}>
        <Picker
          value={form.trigger}
          options={except(form.dependent)}
          disabled={!isNew}
          onChange={(code) => change({ trigger: code })}
        />
      </Field>

      <Field label="Dependent Attribute" error={errorAt("dependent")}>
        <Picker
          value={form.dependent}
          options={except(form.trigger)}
          disabled={!isNew}
          onChange={(code) => change({ dependent: code })}
        />
      </Field>

      <Field label="Only if this has a value" error={errorAt("when")}>
        <Picker
          value={form.when}
          options={options}
          placeholder="In every case"
          onChange={(code) => change({ when: code })}
          onClear={() => change({ when: undefined })}
        />
      </Field>

      <Checkbox
        label="Dependency Enabled"
        checked={form.enabled}
        onChange={(on) => change({ enabled: on })}
      />
    </EditorDialog>
  );
}
