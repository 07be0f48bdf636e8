"use client";

import { Search } from "lucide-react";
import { useState, type ComponentProps, type ReactNode } from "react";
import { cn } from "./cn";
import { useControlProps } from "./field";

export const CONTROL =
  "min-h-8 w-full min-w-0 rounded-md border border-edge bg-surface px-2.5 placeholder:text-muted disabled:border-line disabled:bg-subtle aria-invalid:border-bad";

/** Makes a control read as plain text until it is pointed at. */
export const QUIET_CONTROL =
  "min-h-7 border-transparent bg-transparent px-1.5 hover:border-edge focus-visible:bg-surface disabled:border-transparent disabled:bg-transparent not-hover:not-focus-within:[&>svg]:invisible not-hover:not-focus-within:[&::-webkit-calendar-picker-indicator]:opacity-0";

type InputProps = Omit<ComponentProps<"input">, "value" | "onChange">;

interface TextInputProps extends InputProps {
  value: string;
  onChange: (text: string) => void;
}

export function TextInput({ onChange, className, ...rest }: TextInputProps): ReactNode {
  return (
    <input
      autoComplete="off"
      {...useControlProps()}
      {...rest}
      onChange={(event) => onChange(event.target.value)}
      className={cn(CONTROL, rest.type === "date" && !rest.value && "text-muted", className)}
    />
  );
}

/** A number, `null` if nothing is typed, or else the text as typed, for a message to quote. */
export type Numeric = number | string | null;

function readNumber(text: string): Numeric {
  const trimmed = text.trim();
  if (!trimmed) return null;
  return /^[+-]?(\d{1,15}\.?\d*|\.\d+)$/.test(trimmed) ? Number(trimmed) : text;
}

/** For a server that takes only numbers, and will say so of anything else. */
export function asNumber(value: Numeric): number {
  return typeof value === "number" ? value : NaN;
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

export function SearchInput({
  label,
  className,
  ...rest
}: TextInputProps & { label: string }): ReactNode {
  return (
    <div className={cn("relative w-56", className)}>
      <Search className="pointer-events-none absolute top-2 left-2 text-muted" />
      <TextInput
        type="search"
        aria-label={label}
        placeholder={label}
        className="pl-7.5"
        {...rest}
      />
    </div>
  );
}

/** Grows with its text. */
export function TextArea({
  value,
  disabled,
  onChange,
}: Pick<TextInputProps, "value" | "disabled" | "onChange">): ReactNode {
  return (
    <textarea
      {...useControlProps()}
      rows={1}
      value={value}
      disabled={disabled}
      onChange={(event) => onChange(event.target.value)}
      className={cn(CONTROL, "block field-sizing-content resize-none py-[5px]")}
    />
  );
}
