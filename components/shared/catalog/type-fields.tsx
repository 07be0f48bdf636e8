"use client";

import type { ReactNode } from "react";
import type { Typed } from "@/lib/engine/model/values";
import { byName } from "@/lib/engine/model/wording";
import { Field } from "../../ui/field";
import { Choice, optionsOf, Picker } from "../../ui/picker";
import { useWords } from "./catalog-context";
import { TYPE_NAMES } from "./type-names";

interface TypeFieldsProps {
  typed: Typed;
  label?: string;
  disabled?: boolean;
  errorAt: (field: string) => string | undefined;
  onChange: (typed: Typed) => void;
}

/** A type and, for a record, its object. Two cells of the grid around it. */
export function TypeFields({
  typed,
  label = "Type",
  disabled,
  errorAt,
  onChange,
}: TypeFieldsProps): ReactNode {
  const { catalog } = useWords();

  return (
    <>
      <Field label={label} error={errorAt("type")}>
        <Choice
          value={typed.type}
          options={TYPE_NAMES}
          disabled={disabled}
          onChange={(type) => onChange({ type, object: undefined })}
        />
      </Field>

      {typed.type === "reference" && (
        <Field label="Object" error={errorAt("object")}>
          <Picker
            value={typed.object}
            options={optionsOf([...catalog.objects.values()].sort(byName))}
            disabled={disabled}
            onChange={(object) => onChange({ type: "reference", object })}
          />
        </Field>
      )}
    </>
  );
}
