"use client";

import { RadioGroup, Switch as RadixSwitch } from "radix-ui";
import type { ReactNode } from "react";
import { cn } from "./cn";
import { useReadOnly } from "./read-only";

interface ToggleProps {
  label: string;
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
}

/** For a setting that takes effect at once. The label is for screen readers. */
export function Switch({ label, checked, disabled, onChange }: ToggleProps): ReactNode {
  return (
    <RadixSwitch.Root
      aria-label={label}
      title={checked ? "Enabled" : "Disabled"}
      checked={checked}
      disabled={useReadOnly() || disabled}
      onCheckedChange={onChange}
      className="group inline-flex h-6 shrink-0 items-center rounded-full align-middle disabled:opacity-45"
    >
      <span className="flex h-4.5 w-8 items-center rounded-full bg-muted/60 transition-colors group-aria-checked:bg-accent">
        <RadixSwitch.Thumb className="size-3.5 translate-x-0.5 rounded-full bg-surface transition-transform data-[state=checked]:translate-x-4" />
      </span>
    </RadixSwitch.Root>
  );
}

/** For a setting that is saved with its form. */
export function Checkbox({ label, checked, disabled, onChange }: ToggleProps): ReactNode {
  return (
    <label className={cn("flex min-h-8 w-fit items-center gap-2", disabled && "text-muted")}>
      <input
        type="checkbox"
        checked={checked}
        disabled={useReadOnly() || disabled}
        onChange={(event) => onChange(event.target.checked)}
        className="size-4 shrink-0 accent-accent"
      />
      {label}
    </label>
  );
}

interface SegmentedProps<Value extends string> {
  label: string;
  value: Value;
  options: Record<Value, ReactNode>;
  onChange: (value: Value) => void;
}

export function Segmented<Value extends string>({
  label,
  value,
  options,
  onChange,
}: SegmentedProps<Value>): ReactNode {
  return (
    <RadioGroup.Root
      aria-label={label}
      value={value}
      disabled={useReadOnly()}
      onValueChange={(next) => onChange(next as Value)}
      className="inline-flex min-h-8 max-w-full shrink-0 flex-wrap rounded-md border bg-subtle p-0.5"
    >
      {Object.entries<ReactNode>(options).map(([option, content]) => (
        <RadioGroup.Item
          key={option}
          value={option}
          className="flex min-h-6.5 items-center gap-1.5 rounded px-2.5 font-medium text-muted hover:text-ink aria-checked:bg-surface aria-checked:text-ink aria-checked:ring aria-checked:ring-edge"
        >
          {content}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
