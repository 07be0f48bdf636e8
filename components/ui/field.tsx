"use client";

import { CircleAlert } from "lucide-react";
import { createContext, use, useId, type KeyboardEventHandler, type ReactNode } from "react";
import { cn } from "./cn";

interface ControlProps {
  id?: string;
  "aria-invalid"?: true;
  "aria-describedby"?: string;
}

const FieldContext = createContext<ControlProps>({});

/** What ties a control to the label and message of the `Field` around it. */
export function useControlProps(): ControlProps {
  return use(FieldContext);
}

interface FieldProps {
  label: string;
  /** Keeps the label for screen readers only, where a column heading already says it. */
  hideLabel?: boolean;
  hint?: ReactNode;
  error?: string;
  className?: string;
  labelClassName?: string;
  onKeyDown?: KeyboardEventHandler;
  children: ReactNode;
}

export function Field({
  label,
  hideLabel,
  hint,
  error,
  className,
  labelClassName,
  onKeyDown,
  children,
}: FieldProps): ReactNode {
  const id = useId();
  const noteId = `${id}-note`;

  const control: ControlProps = {
    id,
    "aria-invalid": error ? true : undefined,
    "aria-describedby": error || hint ? noteId : undefined,
  };

  return (
    <div className={cn("relative min-w-0", className)} onKeyDown={onKeyDown}>
      <label
        htmlFor={id}
        className={cn(
          hideLabel ? "sr-only" : "mb-1 block text-xs font-medium text-muted",
          labelClassName,
        )}
      >
        {label}
      </label>
      <FieldContext value={control}>{children}</FieldContext>

      {error && <FieldError id={noteId}>{error}</FieldError>}
      {!error && hint && (
        <p id={noteId} className="col-span-full mt-1 text-xs text-muted">
          {hint}
        </p>
      )}
    </div>
  );
}

export function FieldError({ id, children }: { id?: string; children: ReactNode }): ReactNode {
  return (
    <p
      id={id}
      role="alert"
      data-field-error
      className="col-span-full mt-1 flex gap-1 text-xs text-bad"
    >
      <CircleAlert className="mt-0.5 size-3.5" />
      <span className="min-w-0">{children}</span>
    </p>
  );
}

/** Two fields side by side. */
export const TWO = "grid grid-cols-2 items-start gap-3";

export const THREE = "grid grid-cols-3 items-start gap-3";

/** Lines up something that has no label above it with the fields beside it. */
export const BESIDE = "mt-5.5";
