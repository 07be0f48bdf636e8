"use client";

import { Search } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { describeDay } from "@/lib/engine/model/wording";
import { cn } from "./cn";
import { useControlProps } from "./field";
import { useReadOnly } from "./read-only";

export const CONTROL =
  "min-h-8 w-full min-w-0 rounded-md border border-edge bg-surface px-2.5 placeholder:text-muted disabled:border-line disabled:bg-subtle aria-invalid:border-bad";

/** Makes a control read as plain text until it is pointed at. */
export const QUIET_CONTROL =
  "min-h-7 border-transparent bg-transparent px-1.5 hover:border-edge focus-visible:bg-surface disabled:border-transparent disabled:bg-transparent not-hover:not-focus-within:[&>svg]:invisible not-hover:not-focus-within:[&::-webkit-calendar-picker-indicator]:opacity-0";

export type InputProps = Omit<ComponentProps<"input">, "value" | "onChange">;

interface TextInputProps extends InputProps {
  value: string;
  onChange: (text: string) => void;
}

export function TextInput({ onChange, className, ...rest }: TextInputProps): ReactNode {
  // A search box stays usable on a read-only screen.
  const isFixed = useReadOnly() && rest.type !== "search";
  const isDate = rest.type === "date";

  const input = (
    <input
      autoComplete="off"
      {...useControlProps()}
      {...rest}
      disabled={isFixed || rest.disabled}
      onChange={(event) => onChange(event.target.value)}
      className={cn(
        CONTROL,
        isDate && (rest.value ? "peer block not-focus:text-transparent" : "block text-muted"),
        className,
      )}
    />
  );
  if (!isDate) return input;

  // A browser writes 02/01/2027 in its own order. Until it is edited, a day reads as everywhere else.
  return (
    <span className="relative block w-full min-w-0">
      {input}
      {rest.value && (
        <span
          aria-hidden
          className={cn(
            CONTROL,
            className,
            "pointer-events-none absolute inset-0 flex items-center border-transparent bg-transparent whitespace-nowrap peer-focus:hidden",
          )}
        >
          {describeDay(rest.value)}
        </span>
      )}
    </span>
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
  className,
  onChange,
}: Pick<TextInputProps, "value" | "disabled" | "className" | "onChange">): ReactNode {
  return (
    <textarea
      {...useControlProps()}
      rows={1}
      value={value}
      disabled={useReadOnly() || disabled}
      onChange={(event) => onChange(event.target.value)}
      className={cn(CONTROL, "block field-sizing-content resize-none py-[5px]", className)}
    />
  );
}
