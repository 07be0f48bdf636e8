"use client";

import type { ReactNode } from "react";
import { setSequenceAction } from "@/lib/actions/defaulting";
import { problemText } from "../../shared/editing/attempt";
import { useEditor } from "../../shared/editing/use-editor";
import { Editing } from "../../shared/session/visitor";
import { Field } from "../../ui/field";
import { FormNumberInput } from "../../ui/number-input";

interface SequenceInputProps {
  entity: string;
  attribute: { code: string; name: string; sequence: number };
  version: number;
}

/** Saves when it is left, or on Enter. Escape puts the old number back. */
export function SequenceInput({ entity, attribute, version }: SequenceInputProps): ReactNode {
  const editor = useEditor({
    subject: `${entity} ${attribute.code}`,
    stored: { sequence: attribute.sequence },
    version,
    save: ({ sequence }, base = version) =>
      setSequenceAction({
        entity,
        attribute: attribute.code,
        sequence,
        version: base,
      }),
  });

  const { failure } = editor;
  const theirs =
    failure?.conflict &&
    ` ${failure.conflict.theirs}. Press Enter to save yours, or Escape to keep theirs.`;

  return (
    <Field
      label={`Defaulting Sequence of ${attribute.name}`}
      hideLabel
      error={failure && problemText(failure) + (theirs ?? "")}
    >
      <Editing>
        <FormNumberInput
          className="min-h-7 w-18"
          value={editor.form.sequence}
          onChange={(sequence) => editor.change({ sequence })}
          onBlur={() => editor.isDirty && !failure && editor.submit()}
          onKeyDown={({ key }) => {
            if (key === "Escape") editor.discard();
            if (key === "Enter" && editor.isDirty) (theirs ? editor.overwrite : editor.submit)();
          }}
        />
      </Editing>
    </Field>
  );
}
