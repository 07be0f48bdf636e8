"use client";

import { ChevronDown, X } from "lucide-react";
import { Popover } from "radix-ui";
import { useState, type ReactNode } from "react";
import type { Named } from "@/lib/engine/model/wording";
import { Button } from "./button";
import { cn } from "./cn";
import { useControlProps } from "./field";
import { CONTROL } from "./input";
import { OpeningSearch, OptionList, type Option } from "./option-list";
import { useReadOnly } from "./read-only";

export interface PickerLook {
  placeholder?: string;
  disabled?: boolean;
  className?: string;
  /** What the button that takes a choice back says. */
  clearText?: string;
}

interface PickerShellProps extends PickerLook {
  /** The choice in words. */
  text?: string;
  /** Given, a choice can be taken back. */
  onClear?: () => void;
  /** The list, which is mounted only while the picker is open. */
  children: (close: () => void) => ReactNode;
}

export function PickerShell({
  text,
  placeholder = "Choose",
  disabled,
  className,
  onClear,
  clearText = "Clear",
  children,
}: PickerShellProps): ReactNode {
  // While it is open: what was typed to open it.
  const [typed, setTyped] = useState<string>();
  const close = (): void => setTyped(undefined);

  return (
    <Popover.Root
      modal
      open={typed !== undefined}
      onOpenChange={(open) => setTyped(open ? "" : undefined)}
    >
      <Popover.Trigger
        role="combobox"
        {...useControlProps()}
        disabled={useReadOnly() || disabled}
        onKeyDown={(event) => {
          const isLetter = /^\S$/u.test(event.key) && !event.ctrlKey && !event.metaKey;
          if (!isLetter && event.key !== "ArrowDown") return;

          event.preventDefault();
          setTyped(isLetter ? event.key : "");
        }}
        className={cn(
          CONTROL,
          "group/picker flex items-center justify-between gap-1 py-0.5 text-left",
          className,
        )}
      >
        <span className={cn("min-w-0", !text && "text-muted")}>{text || placeholder}</span>
        <ChevronDown className="-mr-0.5 size-3.5 text-muted group-disabled/picker:hidden" />
      </Popover.Trigger>

      <Popover.Portal>
        <Popover.Content
          aria-label="Choose"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onOpenAutoFocus={(event) => {
            // Radix would select the search's text, and the next letter would replace the first.
            event.preventDefault();
            (event.currentTarget as HTMLElement).querySelector("input")?.focus();
          }}
          className="z-50 flex max-h-(--radix-popover-content-available-height) w-[max(19rem,var(--radix-popover-trigger-width))] flex-col rounded-lg border bg-surface shadow-float"
        >
          <OpeningSearch value={typed ?? ""}>{children(close)}</OpeningSearch>

          {text && onClear && (
            <div className="border-t p-1">
              <Button
                variant="ghost"
                icon={X}
                className="w-full justify-start"
                onClick={() => {
                  onClear();
                  close();
                }}
              >
                {clearText}
              </Button>
            </div>
          )}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

interface PickerProps extends PickerLook {
  value: string | undefined;
  options: Option[];
  onChange: (value: string) => void;
  onClear?: () => void;
  /** Shown for a value that is not among the options. */
  fallbackText?: string;
  emptyText?: string;
  allowsOther?: boolean;
}

/** Chooses one of a list of options, with search. */
export function Picker({
  value,
  options,
  onChange,
  fallbackText,
  emptyText,
  allowsOther,
  ...shell
}: PickerProps): ReactNode {
  const text = options.find((option) => option.value === value)?.label ?? fallbackText;

  return (
    <PickerShell {...shell} text={text}>
      {(close) => (
        <OptionList
          options={options}
          emptyText={emptyText}
          allowsOther={allowsOther}
          selected={value === undefined ? [] : [value]}
          onSelect={(option) => {
            close();
            if (option.value !== value) onChange(option.value);
          }}
        />
      )}
    </PickerShell>
  );
}

/** The options for things that have a code and a name. */
export function optionsOf(items: readonly Named[]): Option[] {
  return items.map(({ code, name }) => ({ value: code, label: name }));
}

interface ChoiceProps<Value extends string> extends PickerLook {
  value: Value | undefined;
  /** The label of each value. */
  options: Partial<Record<Value, string>>;
  onChange: (value: Value) => void;
  onClear?: () => void;
}

/** A picker over a fixed set of values, which keeps their type. */
export function Choice<Value extends string>({
  options,
  onChange,
  ...rest
}: ChoiceProps<Value>): ReactNode {
  const list = Object.entries(options).map(([value, label]) => ({ value, label: String(label) }));
  return <Picker {...rest} options={list} onChange={(value) => onChange(value as Value)} />;
}
