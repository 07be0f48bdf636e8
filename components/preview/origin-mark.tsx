"use client";

import {
  ArrowLeftRight,
  CircleDashed,
  History,
  Lock,
  Pencil,
  Pin,
  Sigma,
  TriangleAlert,
  Zap,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import type { Target } from "@/lib/services/evaluation/preview/request";
import type { FieldView } from "@/lib/services/evaluation/preview/run-preview";
import { cn } from "../ui/cn";
import { usePreviewControls } from "./preview-context";

interface Mark {
  name: string;
  icon: LucideIcon;
  className: string;
}

const DEFAULTED: Mark = { name: "Defaulted", icon: Zap, className: "text-accent" };
const PINNED: Mark = { name: "Pinned", icon: Pin, className: "text-ink" };
const WARNING: Mark = { name: "Warning", icon: TriangleAlert, className: "text-warn" };

const MARKS: Record<FieldView["originKind"], Mark> = {
  entered: { name: "Entered", icon: Pencil, className: "text-ink" },
  defaulted: DEFAULTED,
  cascaded: DEFAULTED,
  computed: { name: "Worked out", icon: Sigma, className: "text-accent" },
  substituted: { name: "Substituted", icon: ArrowLeftRight, className: "text-accent" },
  kept: { name: "Kept", icon: History, className: "text-ink" },
  opportunity: { name: "Locked", icon: Lock, className: "text-ink" },
  empty: { name: "Empty", icon: CircleDashed, className: "text-muted" },
};

/** Shows where a value came from, and answers "Why?" when it is pressed. From the keyboard, F1 in its field does. */
export function WhyButton({
  target,
  field,
  name,
}: {
  target: Target;
  field: FieldView;
  name: string;
}): ReactNode {
  const { ask } = usePreviewControls();
  const mark = (field.messages && WARNING) || (field.pinned && PINNED) || MARKS[field.originKind];

  return (
    <button
      type="button"
      tabIndex={-1}
      aria-label={`Why? ${name}: ${mark.name.toLowerCase()}`}
      title={`${field.origin}. Why?`}
      onClick={() => ask({ target, attribute: field.attribute })}
      className="group/why grid h-7 w-9 shrink-0 place-items-center rounded text-xs font-medium text-accent *:col-start-1 *:row-start-1 hover:bg-accent-soft"
    >
      <mark.icon
        className={cn(
          "size-3.5 group-hover/field:invisible group-focus-visible/why:invisible",
          mark.className,
        )}
      />
      <span className="invisible group-hover/field:visible group-focus-visible/why:visible">
        Why?
      </span>
    </button>
  );
}

export function MarkLegend(): ReactNode {
  return (
    <p className="flex flex-wrap items-center gap-x-3 text-xs text-muted">
      {[MARKS.entered, DEFAULTED, PINNED].map(({ name, icon: Icon, className }) => (
        <span key={name} className="flex items-center gap-1">
          <Icon className={cn("size-3", className)} />
          {name}
        </span>
      ))}
      <span>To ask “Why?”, select a mark or press F1 in a field</span>
    </p>
  );
}
