"use client";

import type { ReactNode } from "react";
import type { Typed } from "@/lib/engine/model/values";
import { byName } from "@/lib/engine/model/wording";
import { useWords } from "../catalog/catalog-context";
import { TYPE_NAMES } from "@/lib/engine/model/type-names";
import type { Binding } from "./binding";
import { ChoiceField, CodeField } from "./picked-fields";

interface TypeFieldsProps {
  of: Binding<Typed>;
  label?: string;
  disabled?: boolean;
  /** Gets the new type, so that the form can drop what was entered for the old one. */
  onChange: (typed: Typed) => void;
}

/** A type and, for a record, its object. Two cells of the grid around it. */
export function TypeFields({ label = "Type", onChange, ...shared }: TypeFieldsProps): ReactNode {
  const { catalog } = useWords();

  return (
    <>
      <ChoiceField
        {...shared}
        name="type"
        label={label}
        options={TYPE_NAMES}
        onChange={(type) => onChange({ type, object: undefined })}
      />

      {shared.of.form.type === "reference" && (
        <CodeField
          {...shared}
          name="object"
          label="Object"
          items={[...catalog.objects.values()].sort(byName)}
          onChange={(object) => onChange({ type: "reference", object })}
        />
      )}
    </>
  );
}
