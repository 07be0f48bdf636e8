"use client";

import type { ReactNode } from "react";
import type { SetupChoices } from "@/lib/services/promising/setup/queries";
import type { ItemValues } from "@/lib/services/setup/items";
import type { PromisingKind } from "@/lib/services/setup/kinds/promising";
import { ValueListInput } from "../../shared/catalog/value-list-input";
import { CodeField, type Binding } from "../../shared/editing/bound-fields";
import { Field } from "../../ui/field";

export interface FieldsProps<Kind extends PromisingKind> {
  of: Binding<ItemValues[Kind]>;
  choices: SetupChoices;
}

export const THREE = "grid grid-cols-3 items-start gap-3";

export function CalendarField({
  of,
  choices,
  label,
}: {
  of: Binding<{ calendar?: string }>;
  choices: SetupChoices;
  label: string;
}): ReactNode {
  return (
    <CodeField
      of={of}
      name="calendar"
      label={label}
      items={choices.calendars}
      none="Open every day"
    />
  );
}

interface KeysFieldProps {
  label: string;
  hint?: string;
  /** Without an object, the keys are dates. */
  object?: string;
  keys: string[];
  error?: string;
  onChange: (keys: string[]) => void;
}

export function KeysField({ object, keys, onChange, ...field }: KeysFieldProps): ReactNode {
  return (
    <Field {...field}>
      <ValueListInput
        typed={{ type: object ? "reference" : "date", object }}
        values={keys}
        onChange={(values) => onChange(values.map(String))}
      />
    </Field>
  );
}
