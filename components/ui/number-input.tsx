"use client";

import { useState, type ReactNode } from "react";
import { cn } from "./cn";
import { TextInput, type InputProps } from "./input";

/** A number, `null` if nothing is typed, or else the text as typed, for a message to quote. */
type Numeric = number | string | null;

/** Only whole groups of three count as thousands. So 12,5 and 0,125 are refused, and not misread. */
export function withoutSeparators(text: string): string {
  const trimmed = text.trim();
  const isGrouped = /^[+-]?[1-9]\d{0,2}([,'’\s])\d{3}(\1\d{3})*(\.\d*)?$/.test(trimmed);

  return isGrouped ? trimmed.replace(/[,'’\s]/g, "") : trimmed;
}

function readNumber(text: string): Numeric {
  const trimmed = withoutSeparators(text);
  if (!trimmed) return null;
  return /^[+-]?(\d{1,15}\.?\d*|\.\d+)$/.test(trimmed) ? Number(trimmed) : text;
}

interface NumberInputProps extends InputProps {
  value: Numeric;
  onChange: (value: Numeric) => void;
}

/** Unlike a browser's number field, it never swallows what it cannot read. */
export function NumberInput({ value, onChange, className, ...rest }: NumberInputProps): ReactNode {
  // "1." and "1" are one number, but the point has to stay while the rest is typed.
  const [typed, setTyped] = useState<string>();
  const text = typed !== undefined && readNumber(typed) === value ? typed : String(value ?? "");

  return (
    <TextInput
      inputMode="decimal"
      {...rest}
      value={text}
      className={cn("tabular-nums", className)}
      onChange={(next) => {
        setTyped(next);
        onChange(readNumber(next));
      }}
    />
  );
}

interface NumberFieldProps extends InputProps {
  value: number | undefined;
  /** Gets NaN for what is no number, which the server then refuses at this field. */
  onChange: (value: number) => void;
  /** Given, the field may be left empty. */
  onClear?: () => void;
}

/** For a form whose field is a number. What cannot be read stays in view. */
export function FormNumberInput({
  value,
  onChange,
  onClear,
  ...rest
}: NumberFieldProps): ReactNode {
  const [unreadable, setUnreadable] = useState("");

  function change(next: Numeric): void {
    if (typeof next === "number") return onChange(next);

    setUnreadable(next ?? "");
    if (next === null && onClear) onClear();
    else onChange(NaN);
  }

  return (
    <NumberInput
      {...rest}
      value={Number.isNaN(value) ? unreadable : (value ?? null)}
      onChange={change}
    />
  );
}
