import type { ReactNode } from "react";
import { TextArea } from "../../ui/input";
import type { Binding } from "./binding";
import { BoundField, TextField } from "./bound-fields";

interface Named {
  name: string;
  description: string;
}

interface NameFieldsProps {
  editor: Binding<Named> & { isNew: boolean };
  nameLabel?: string;
  disabled?: boolean;
}

export function NameFields({
  editor,
  nameLabel = "Name",
  disabled = editor.disabled,
}: NameFieldsProps): ReactNode {
  const { form, change, isNew } = editor;

  return (
    <div className="grid gap-3 @2xl:grid-cols-[1fr_2fr]">
      {/* The key makes it mount again, and so take the focus, when something new is started. */}
      <TextField
        key={String(isNew)}
        of={editor}
        name="name"
        label={nameLabel}
        disabled={disabled}
        input={{ autoFocus: isNew }}
      />

      <BoundField of={editor} name="description" label="Description">
        <TextArea
          value={form.description}
          disabled={disabled}
          onChange={(description) => change({ description })}
        />
      </BoundField>
    </div>
  );
}

export interface WithCode {
  wantedCode?: string;
}

/** For what order systems and functions name by code. It can be chosen only while the item is new. */
export function ItemCodeField({ of, code }: { of: Binding<WithCode>; code?: string }): ReactNode {
  return (
    <TextField
      of={code === undefined ? of : { ...of, form: { wantedCode: code }, disabled: true }}
      name="wantedCode"
      label="Code"
      none="Made from the name"
      onChange={(text) => of.change({ wantedCode: text.trim() || undefined })}
    />
  );
}
