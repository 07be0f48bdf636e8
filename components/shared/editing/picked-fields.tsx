"use client";

import type { ReactNode } from "react";
import type { Typed, Value } from "@/lib/engine/model/values";
import type { Named } from "@/lib/engine/model/wording";
import { Chips } from "../../ui/chips";
import type { Option } from "../../ui/option-list";
import { optionsOf, Picker } from "../../ui/picker";
import { RecordPicker } from "../catalog/record-picker";
import { ValueInput, type ValueInputProps } from "../catalog/value-input";
import { ValueListInput } from "../catalog/value-list-input";
import { bind, BoundField, type BoundProps, type NameOf } from "./bound-fields";

// Bound fields whose value is picked from a list, or entered in the control that suits its type.

export interface PickFieldProps<Form, Choice = string> extends BoundProps<Form, Choice> {
  options: Option[];
  /** Shown for a value that is not among the options. */
  fallbackText?: string;
  emptyText?: string;
  pickerClassName?: string;
}

function OptionField<Form, Choice>({
  options,
  fallbackText,
  emptyText,
  pickerClassName,
  parse,
  ...props
}: PickFieldProps<Form, Choice> & { parse: (option: string) => Choice }): ReactNode {
  const { field, value, control, clear } = bind<Form, Choice>(props);

  return (
    <BoundField {...field}>
      <Picker
        {...control}
        {...{ options, fallbackText, emptyText }}
        className={pickerClassName}
        value={value?.toString()}
        onChange={(option) => control.onChange(parse(option))}
        onClear={props.none ? clear : undefined}
      />
    </BoundField>
  );
}

export function PickField<Form>(props: PickFieldProps<Form>): ReactNode {
  return <OptionField {...props} parse={String} />;
}

export function PickNumberField<Form>(props: PickFieldProps<Form, number>): ReactNode {
  return <OptionField {...props} parse={Number} />;
}

type Items = { items: Named[] };

/** One of some things that have a code and a name. */
export function CodeField<Form>({ items, ...props }: BoundProps<Form, string> & Items): ReactNode {
  return <PickField {...props} options={optionsOf(items)} emptyText="There are none yet." />;
}

/** Several of them, in order. */
export function CodesField<Form>({
  items,
  ...props
}: BoundProps<Form, string[]> & Items): ReactNode {
  const { field, value: codes = [], control } = bind<Form, string[]>(props);

  return (
    <BoundField {...field}>
      <div className="space-y-1">
        <Picker
          {...control}
          value={undefined}
          options={optionsOf(items.filter(({ code }) => !codes.includes(code)))}
          onChange={(code) => control.onChange([...codes, code])}
        />
        <Chips
          labels={codes.map((code) => items.find((item) => item.code === code)?.name ?? code)}
          onRemove={(index) => control.onChange(codes.toSpliced(index, 1))}
        />
      </div>
    </BoundField>
  );
}

interface ChoiceFieldProps<Form, Name, Choice extends string> extends Omit<
  BoundProps<Form, string>,
  "name" | "onChange"
> {
  name: Name;
  /** The label of each value. */
  options: Partial<Record<Choice, string>>;
  onChange?: (value: Choice) => void;
}

/** One of a fixed set of values, which keeps its type. */
export function ChoiceField<Form, Name extends NameOf<Form, string>>({
  options,
  onChange,
  ...props
}: ChoiceFieldProps<Form, Name, Form[Name] & string>): ReactNode {
  return (
    <PickField
      {...props}
      options={Object.entries(options).map(([value, label]) => ({ value, label: String(label) }))}
      onChange={onChange && ((value) => onChange(value as Form[Name] & string))}
    />
  );
}

export function RecordField<Form>({
  object,
  ...props
}: BoundProps<Form, string> & { object: string }): ReactNode {
  const { field, value, control, clear } = bind<Form, string>(props);

  return (
    <BoundField {...field}>
      <RecordPicker
        {...control}
        object={object}
        value={value || null}
        onChange={(key) => (key === null ? clear() : control.onChange(key))}
      />
    </BoundField>
  );
}

/** A value of any type. Emptied, it is `null`. */
export function TypedField<Form>({
  typed,
  customer,
  ...props
}: BoundProps<Form, Value> & Pick<ValueInputProps, "typed" | "customer">): ReactNode {
  const { field, value = null, control } = bind<Form, Value>(props);

  return (
    <BoundField {...field}>
      <ValueInput {...control} typed={typed} customer={customer} value={value} />
    </BoundField>
  );
}

/** Several values of one type. */
export function ValuesField<Form>({
  typed,
  ...props
}: BoundProps<Form, Value[]> & { typed: Typed }): ReactNode {
  const { field, value = [], control } = bind<Form, Value[]>(props);

  return (
    <BoundField {...field}>
      <ValueListInput {...control} typed={typed} values={value} />
    </BoundField>
  );
}
