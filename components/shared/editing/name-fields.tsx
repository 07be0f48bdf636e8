import type { ReactNode } from "react";
import { Field } from "../../ui/field";
import { TextArea, TextInput } from "../../ui/input";
import type { Editor } from "./use-editor";

interface Named {
  name: string;
  description: string;
}

interface NameFieldsProps {
  editor: Pick<Editor<Named>, "form" | "change" | "errorAt" | "isNew">;
  nameLabel?: string;
  disabled?: boolean;
}

export function NameFields({ editor, nameLabel = "Name", disabled }: NameFieldsProps): ReactNode {
  const { form, change, errorAt, isNew } = editor;

  return (
    <div className="grid gap-3 @2xl:grid-cols-[1fr_2fr]">
      <Field label={nameLabel} error={errorAt("name")}>
        {/* The key makes it mount again, and so take the focus, when something new is started. */}
        <TextInput
          key={String(isNew)}
          autoFocus={isNew}
          value={form.name}
          disabled={disabled}
          onChange={(name) => change({ name })}
        />
      </Field>

      <Field label="Description" error={errorAt("description")}>
        <TextArea
          value={form.description}
          disabled={disabled}
          onChange={(description) => change({ description })}
        />
      </Field>
    </div>
  );
}

export function copyName({ name }: { name: string }): string {
  return `${name} (copy)`;
}

export interface WithCode {
  wantedCode?: string;
}

/** For what order systems and functions name by code. It can be chosen only while the item is new. */
export function ItemCodeField({
  editor,
  code,
}: {
  editor: Pick<Editor<WithCode>, "form" | "change" | "errorAt">;
  code?: string;
}): ReactNode {
  return (
    <Field label="Code" error={editor.errorAt("wantedCode")}>
      <TextInput
        value={code ?? editor.form.wantedCode ?? ""}
        disabled={code !== undefined}
        placeholder="Made from the name"
        onChange={(text) => editor.change({ wantedCode: text.trim() || undefined })}
      />
    </Field>
  );
}
