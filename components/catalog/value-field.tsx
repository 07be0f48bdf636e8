"use client";

import { useState, type ComponentProps, type ReactNode } from "react";
import type { Attribute } from "@/lib/engine/model/dictionary";
import { fitsHolder, mismatchWording } from "@/lib/engine/model/find";
import type { Value } from "@/lib/engine/model/values";
import { Field } from "../ui/field";
import { useWords } from "./catalog-context";
import { isPicked, ValueInput, type ValueInputProps } from "./value-input";

interface ValueFieldProps extends Omit<ComponentProps<typeof Field>, "children" | "error"> {
  holder: Pick<Attribute, "name" | "type" | "object" | "maxLength">;
  value: Value;
  input?: Pick<ValueInputProps, "text" | "customer" | "placeholder" | "disabled" | "className">;
  /** Called with a value that fits, once it is picked or fully typed. */
  onCommit: (value: Value) => void;
  /** Shown after the control. */
  children?: ReactNode;
}

/** A field that acts at once, without a Save. What does not fit stays in it, with a message. */
export function ValueField({
  holder,
  value,
  input,
  onCommit,
  children,
  ...field
}: ValueFieldProps): ReactNode {
  const { catalog } = useWords();
  const [typing, setTyping] = useState<{ value: Value; over: Value; error?: string }>();

  // A new value from outside, such as a default, ends what was being typed over the old one.
  if (typing && typing.over !== value) setTyping(undefined);

  function finish(element: HTMLInputElement): void {
    const typed = typing ? typing.value : value;
    const refuse = (error: string): void => setTyping({ value: typed, over: value, error });

    if (element.validity.badInput) return refuse("Enter a real date: day, month and year.");
    if (typed !== null && !fitsHolder(holder, typed))
      return refuse(mismatchWording(catalog, holder, typed));

    setTyping(undefined);
    if (typed !== value) onCommit(typed);
  }

  return (
    <Field {...field} error={typing?.error}>
      <ValueInput
        {...input}
        typed={holder}
        value={typing ? typing.value : value}
        onChange={isPicked(holder) ? onCommit : (typed) => setTyping({ value: typed, over: value })}
        onFinish={finish}
      />
      {children}
    </Field>
  );
}
