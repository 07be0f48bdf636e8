"use client";

import { useEffect, useEffectEvent, useState, type ComponentProps, type ReactNode } from "react";
import type { Attribute } from "@/lib/engine/model/dictionary";
import { fitsHolder, mismatchWording } from "@/lib/engine/model/find";
import { isDay, type Value } from "@/lib/engine/model/values";
import { Field } from "../../ui/field";
import { useWords } from "./catalog-context";
import { isPicked, ValueInput, type InputType, type ValueInputProps } from "./value-input";

interface ValueFieldProps extends Omit<ComponentProps<typeof Field>, "children" | "error"> {
  holder: InputType & Pick<Attribute, "name" | "maxLength">;
  /** Why a value of the right type will still not do, if it will not. */
  faultOf?: (value: Value) => string | undefined;
  value: Value;
  input?: Pick<ValueInputProps, "text" | "customer" | "placeholder" | "disabled" | "className">;
  /** Called with a value that fits, once it is picked or fully typed. */
  onCommit: (value: Value) => void;
  /** Shown after the control. */
  children?: ReactNode;
}

const DATE_PAUSE_MILLISECONDS = 700;

/** A field that acts at once, without a Save. What does not fit stays in it, with a message. */
export function ValueField({
  holder,
  faultOf,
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

  // Picking a day in the calendar fires neither blur nor Enter, so it is committed after a pause.
  const wholeDay =
    holder.type === "date" &&
    typing?.value !== value &&
    String(typing?.value) >= "1000" &&
    isDay(typing?.value)
      ? typing.value
      : undefined;
  const commitDay = useEffectEvent((day: string) => {
    setTyping(undefined);
    onCommit(day);
  });

  useEffect(() => {
    if (!wholeDay) return;

    const timer = setTimeout(() => commitDay(wholeDay), DATE_PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [wholeDay]);

  function finish(element: HTMLInputElement): void {
    const typed = typing ? typing.value : value;
    const refuse = (error: string): void => setTyping({ value: typed, over: value, error });

    if (element.validity.badInput) return refuse("Enter a real date: day, month and year.");
    if (typed !== null && !fitsHolder(holder, typed))
      return refuse(mismatchWording(catalog, holder, typed));

    const fault = typed === null ? undefined : faultOf?.(typed);
    if (fault) return refuse(fault);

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
