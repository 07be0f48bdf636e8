"use client";

import type { ReactNode } from "react";
import { Field } from "../../ui/field";
import { TextInput } from "../../ui/input";
import { FormNumberInput } from "../../ui/number-input";
import { optionsOf, Picker } from "../../ui/picker";
import { RecordPicker } from "../catalog/record-picker";
import { RowList } from "./row-list";
import type { Editor } from "./use-editor";

// Fields that read and write one property of a form, and show the server's message for it.

export type Binding<Form> = Pick<Editor<Form>, "form" | "change" | "errorAt">;

type NameOf<Form, Value> = {
  [Name in keyof Form]-?: NonNullable<Form[Name]> extends Value ? Name : never;
}[keyof Form] &
  string;

interface BoundProps<Form, Value> {
  of: Binding<Form>;
  name: NameOf<Form, Value>;
  label: string;
  /** What leaving it empty means. Without this, it is required. */
  none?: string;
  hint?: string;
  hideLabel?: boolean;
  disabled?: boolean;
  className?: string;
}

interface Bound<Value> {
  field: Omit<Parameters<typeof Field>[0], "children">;
  value: Value | undefined;
  set: (value: Value | undefined) => void;
  look: { placeholder?: string; disabled?: boolean };
}

function bind<Form, Value>({
  of,
  name,
  none,
  disabled,
  label,
  hint,
  hideLabel,
  className,
}: BoundProps<Form, Value>): Bound<Value> {
  return {
    field: { label, hint, hideLabel, className, error: of.errorAt(name) },
    value: (of.form[name] ?? undefined) as Value | undefined,
    set: (value) => of.change({ [name]: value } as Partial<Form>),
    look: { placeholder: none, disabled },
  };
}

export function RecordField<Form>(props: BoundProps<Form, string> & { object: string }): ReactNode {
  const { field, value, set, look } = bind<Form, string>(props);

  return (
    <Field {...field}>
      <RecordPicker
        {...look}
        object={props.object}
        value={value || null}
        onChange={(key) => set(key ?? undefined)}
      />
    </Field>
  );
}

export function CodeField<Form>(
  props: BoundProps<Form, string> & { items: { code: string; name: string }[] },
): ReactNode {
  const { field, value, set, look } = bind<Form, string>(props);

  return (
    <Field {...field}>
      <Picker
        {...look}
        value={value}
        options={optionsOf(props.items)}
        emptyText="There are none yet."
        onChange={set}
        onClear={props.none === undefined ? undefined : () => set(undefined)}
      />
    </Field>
  );
}

export function NumberField<Form>(props: BoundProps<Form, number>): ReactNode {
  const { field, value, set, look } = bind<Form, number>(props);

  return (
    <Field {...field}>
      <FormNumberInput
        {...look}
        value={value}
        onChange={set}
        onClear={props.none === undefined ? undefined : () => set(undefined)}
      />
    </Field>
  );
}

export function TextField<Form>(props: BoundProps<Form, string> & { type?: "date" }): ReactNode {
  const { field, value, set, look } = bind<Form, string>(props);
  const date = props.type === "date" && { type: "date", max: "2999-12-31" };

  return (
    <Field {...field}>
      <TextInput
        {...look}
        {...date}
        value={value ?? ""}
        onChange={(text) => set(date && !text ? undefined : text)}
      />
    </Field>
  );
}

interface RowsFieldProps<Form, Name extends keyof Form, Row> {
  of: Binding<Form>;
  name: Name;
  noun: string;
  blank: NoInfer<Row>;
  children: (row: Binding<Row>, hideLabel: boolean) => ReactNode;
}

type RowIn<Rows> = Rows extends (infer Row)[] ? Row : never;

/** A list of rows in a form. Each row is a form of its own. */
export function RowsField<Form, Name extends keyof Form & string>({
  of,
  name,
  noun,
  blank,
  children,
}: RowsFieldProps<Form, Name, RowIn<Form[Name]>>): ReactNode {
  return (
    <RowList
      noun={noun}
      rows={of.form[name] as RowIn<Form[Name]>[]}
      blank={() => blank}
      error={of.errorAt(name)}
      onChange={(rows) => of.change({ [name]: rows } as Partial<Form>)}
    >
      {(form, change, index) =>
        children(
          { form, change, errorAt: (path) => of.errorAt(`${name}[${index}].${path}`) },
          index > 0,
        )
      }
    </RowList>
  );
}

/** Turns the labels of a fixed set of values into the items of a `CodeField`. */
export function itemsOf(names: Record<string, string>): { code: string; name: string }[] {
  return Object.entries(names).map(([code, name]) => ({ code, name }));
}
