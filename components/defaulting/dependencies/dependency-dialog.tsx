"use client";

import type { ReactNode } from "react";
import { saveDependencyAction } from "@/lib/actions/defaulting";
import type { CatalogEntity } from "@/lib/engine/model/catalog";
import type { Dependency } from "@/lib/engine/model/dependencies";
import { byName } from "@/lib/engine/model/wording";
import { CheckField } from "../../shared/editing/bound-fields";
import { EditorDialog } from "../../shared/editing/editor-form";
import { PickField } from "../../shared/editing/picked-fields";
import { formOf, type Blank } from "../../shared/editing/starting-form";
import { useEditor } from "../../shared/editing/use-editor";
import { optionsOf } from "../../ui/picker";

type DependencyForm = Omit<Dependency, "entity" | "seeded" | "sample" | "addition">;

const BLANK: Blank<DependencyForm> = { trigger: "", dependent: "", when: undefined, enabled: true };

/** What the dialog starts with. With a version, it edits a pair that is listed. */
export type DependencyStart = Partial<DependencyForm> & { version?: number };

interface DependencyDialogProps {
  entity: CatalogEntity;
  start: DependencyStart;
  onClose: () => void;
}

export function DependencyDialog({ entity, start, onClose }: DependencyDialogProps): ReactNode {
  const editor = useEditor({
    stored: formOf<DependencyForm>(BLANK, { ...BLANK, ...start }),
    version: start.version,
    save: (form, base) => saveDependencyAction({ ...form, entity: entity.code, version: base }),
    onSaved: onClose,
  });

  const { form, isNew } = editor;
  const options = optionsOf(entity.attributes.toSorted(byName));
  const except = (code: string): typeof options => options.filter(({ value }) => value !== code);

  return (
    <EditorDialog
      editor={editor}
      title={isNew ? "New dependency" : "Edit dependency"}
      description="When the trigger changes, the dependent is cleared and defaulted again."
      onClose={onClose}
    >
      <PickField
        of={editor}
        name="trigger"
        label="Trigger Attribute"
        options={except(form.dependent)}
        disabled={!isNew}
      />
      <PickField
        of={editor}
        name="dependent"
        label="Dependent Attribute"
        options={except(form.trigger)}
        disabled={!isNew}
      />
      <PickField
        of={editor}
        name="when"
        label="Only if this has a value"
        options={options}
        none="In every case"
      />
      <CheckField of={editor} name="enabled" label="Dependency Enabled" />
    </EditorDialog>
  );
}
