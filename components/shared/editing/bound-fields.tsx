"use client";

import { useState, type ComponentProps, type ReactNode } from "react";
import { own } from "@/lib/engine/model/data";
import { Field, FieldError } from "../../ui/field";
import { TextInput, type InputProps } from "../../ui/input";
import { FormNumberInput, withoutSeparators } from "../../ui/number-input";
import { Checkbox } from "../../ui/toggles";
import { errorOf, setProperty, type Binding, type Key } from "./binding";

// Fields that read and write one property of a binding, and show the server's message for it.
// Those in which a value is picked, not typed, are in picked-fields.tsx.

/** The properties of a form that hold a `Value`, or the indexes of a list of them. */
export type NameOf<Form, Value> = Key &
  keyof Form &
  (Form extends Value[]
    ? number
    : { [Name in keyof Form]-?: NonNullable<Form[Name]> extends Value ? Name : never }[keyof Form]);

type FieldProps = ComponentProps<typeof Field>;

interface BoundFieldProps<Form> extends FieldProps {
  of: Binding<Form>;
  name: keyof Form & Key;
}

/** The label and message of a property. Use it directly only around a control of a new kind. */
export function BoundField<Form>({
  of,
  name,
  hideLabel = of.hideLabel,
  error = errorOf(of, name),
  ...field
}: BoundFieldProps<Form>): ReactNode {
  return <Field {...field} hideLabel={hideLabel} error={error} />;
}

export interface BoundProps<Form, Value> extends Omit<FieldProps, "children"> {
  of: Binding<Form>;
  name: NameOf<Form, Value>;
  /** What leaving it empty means. Without this, it is required. */
  none?: string;
  disabled?: boolean;
  /** These replace the plain write, where a change moves other properties too. */
  onChange?: (value: Value) => void;
  onClear?: () => void;
}

interface Bound<Form, Value> {
  field: Omit<BoundFieldProps<Form>, "children">;
  value: Value | undefined;
  control: { placeholder?: string; disabled?: boolean; onChange: (value: Value) => void };
  clear: () => void;
}

/** Splits a field's props into those of its `BoundField` and those of its control. */
export function bind<Form, Value>(props: BoundProps<Form, Value>): Bound<Form, Value> {
  const { none, disabled, onChange, onClear, ...field } = props;
  const { of, name } = field;
  const set = (value?: Value): void => setProperty(of, name, value);

  return {
    field,
    value: own(of.form as Record<string, Value>, String(name)) ?? undefined,
    control: { placeholder: none, disabled: of.disabled || disabled, onChange: onChange ?? set },
    clear: onClear ?? (() => set(undefined)),
  };
}

interface TextFieldProps<Form> extends BoundProps<Form, string> {
  type?: "date" | "email" | "password";
  input?: InputProps;
}

export function TextField<Form>({ type, input, ...props }: TextFieldProps<Form>): ReactNode {
  const { field, value = "", control, clear } = bind(props);
  const isDate = type === "date";

  return (
    <BoundField {...field}>
      <TextInput
        {...control}
        type={type}
        max={isDate ? "2999-12-31" : undefined}
        {...input}
        value={value}
        onChange={(text) => (isDate && !text ? clear() : control.onChange(text))}
      />
    </BoundField>
  );
}

/** For money, which stays text from the keyboard to the engine. */
export function DecimalField<Form>(props: BoundProps<Form, string>): ReactNode {
  const { field, value = "", control } = bind(props);
  const [typed, setTyped] = useState("");

  return (
    <BoundField {...field}>
      <TextInput
        {...control}
        inputMode="decimal"
        className="tabular-nums"
        value={withoutSeparators(typed) === value ? typed : value}
        onChange={(text) => {
          setTyped(text);
          control.onChange(withoutSeparators(text));
        }}
      />
    </BoundField>
  );
}

export function NumberField<Form>(props: BoundProps<Form, number>): ReactNode {
  const { field, value, control, clear } = bind(props);

  return (
    <BoundField {...field}>
      <FormNumberInput {...control} value={value} onClear={props.none ? clear : undefined} />
    </BoundField>
  );
}

export function CheckField<Form>(props: BoundProps<Form, boolean>): ReactNode {
  const { value = false, control } = bind(props);

  return (
    <div className={props.className}>
      <Checkbox {...control} label={props.label} checked={value} />
      <BoundError of={props.of} name={props.name} />
    </div>
  );
}

/** The message for something that has no single control, such as a list. */
export function BoundError<Form>(props: { of: Binding<Form>; name?: keyof Form & Key }): ReactNode {
  const error = errorOf(props.of, props.name);
  return error && <FieldError>{error}</FieldError>;
}
