import { X } from "lucide-react";
import type { ReactNode } from "react";
import { useReadOnly } from "./read-only";

interface ChipsProps {
  labels: string[];
  /** Without it, the chips are only shown. */
  onRemove?: (index: number) => void;
}

export function Chips({ labels, onRemove }: ChipsProps): ReactNode {
  const isFixed = useReadOnly();

  return (
    <ul className="flex flex-wrap gap-1 empty:hidden">
      {labels.map((label, index) => (
        <li key={index} className="flex min-h-6 max-w-full items-center rounded bg-line/70 text-xs">
          <span className="min-w-0 px-2">{label}</span>
          {onRemove && !isFixed && (
            <button
              type="button"
              aria-label={`Remove ${label}`}
              onClick={() => onRemove(index)}
              className="-ml-1.5 grid size-6 shrink-0 place-items-center rounded text-muted hover:text-ink"
            >
              <X className="size-3" />
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}
