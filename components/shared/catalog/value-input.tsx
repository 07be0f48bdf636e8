"use client";

import type { KeyboardEvent, ReactNode } from "react";
import { allCountryNames } from "@/lib/engine/model/promising/countries";
import { isEmpty, type Typed, type Value } from "@/lib/engine/model/values";
import { TextInput } from "../../ui/input";
import { NumberInput } from "../../ui/number-input";
import { Choice, Picker, type PickerLook } from "../../ui/picker";
import { RecordPicker } from "./record-picker";

/** A type, narrowed to a list of values if it has a value set that lists them. */
export type InputType = Typed & { code?: string; valueSet?: { values: Value[] } };

export interface ValueInputProps extends PickerLook {
  typed: InputType;
  value: Value;
  /** For a reference: its record's name, where the screen already has it. */
  text?: string;
  customer?: string;
  onChange: (value: Value) => void;
  /** For a value that is typed: the user has left the field, or pressed Enter in it. */
  onFinish?: (input: HTMLInputElement) => void;
}

/** A country is stored as text, so any spelling that is in use stays valid. It is chosen from a list. */
function isCountry({ type, code }: InputType): boolean {
  return type === "text" && code === "COUNTRY";
}

export function isPicked(typed: InputType): boolean {
  const { type, valueSet } = typed;
  return (
    type === "reference" ||
    type === "boolean" ||
    Boolean(valueSet?.values.length) ||
    isCountry(typed)
  );
}

/** Stands in for a `ValueInput` while the type is not known. */
export function AwaitingAttribute(): ReactNode {
  return (
    <TextInput disabled value="" placeholder="Choose an attribute first" onChange={() => {}} />
  );
}

/** The control that suits a type: a record picker, Yes or No, a date, a number or text. */
export function ValueInput({
  typed,
  value,
  text,
  customer,
  onChange,
  onFinish,
  ...look
}: ValueInputProps): ReactNode {
  const key = isEmpty(value) ? null : String(value);

  if (typed.object !== undefined) {
    return (
      <RecordPicker
        {...look}
        object={typed.object}
        value={key}
        text={text}
        customer={customer}
        onChange={onChange}
      />
    );
  }

  const own = typed.valueSet?.values ?? [];
  const isOpen = own.length === 0 && isCountry(typed);
  const listed = isOpen ? allCountryNames() : own;

  if (listed.length > 0) {
    return (
      <Picker
        {...look}
        value={key ?? undefined}
        options={listed.map((each) => ({ value: String(each), label: String(each) }))}
        fallbackText={key ?? undefined}
        allowsOther={isOpen}
        onChange={(choice) => onChange(listed.find((each) => String(each) === choice) ?? choice)}
        onClear={() => onChange(null)}
      />
    );
  }

  if (typed.type === "boolean") {
    return (
      <Choice<string>
        {...look}
        value={key ?? undefined}
        options={{ true: "Yes", false: "No" }}
        onChange={(choice) => onChange(choice === "true")}
        onClear={() => onChange(null)}
      />
    );
  }

  const finishing = onFinish && {
    onBlur: (event: { currentTarget: HTMLInputElement }) => onFinish(event.currentTarget),
    onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
      if (event.key !== "Enter") return;

      event.preventDefault();
      onFinish(event.currentTarget);
    },
  };

  if (typed.type === "number") {
    return (
      <NumberInput
        {...look}
        {...finishing}
        value={typeof value === "number" ? value : key}
        onChange={onChange}
      />
    );
  }

  const dateLimits = typed.type === "date" && { type: "date", max: "9999-12-31" };
  return (
    <TextInput
      {...look}
      {...finishing}
      {...dateLimits}
      value={key ?? ""}
      onChange={(next) => onChange(next || null)}
    />
  );
}
