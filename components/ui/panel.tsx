import { useId, type ReactNode } from "react";
import { cn } from "./cn";

interface PanelProps {
  title: string;
  /** Shown beside the title. */
  badges?: ReactNode;
  actions?: ReactNode;
  className?: string;
  children: ReactNode;
}

/** A titled region of a screen. */
export function Panel({ title, badges, actions, className, children }: PanelProps): ReactNode {
  const id = useId();

  return (
    <section
      aria-labelledby={id}
      className={cn("min-w-0 rounded-lg border bg-surface shadow-panel", className)}
    >
      <div className="flex min-h-12 flex-wrap items-center gap-2 border-b px-4 py-1.5">
        <h2 id={id} className="min-w-0 font-semibold">
          {title}
        </h2>
        {badges}
        <div className="-mr-2 ml-auto flex flex-wrap items-center justify-end gap-1.5">
          {actions}
        </div>
      </div>
      {children}
    </section>
  );
}

/** A heading inside a panel, with its content. */
export function Part({
  title,
  hint,
  children,
}: {
  title: string;
  hint?: string;
  children: ReactNode;
}): ReactNode {
  const id = useId();

  return (
    <section aria-labelledby={id} className="space-y-2">
      <div>
        <h3 id={id} className="font-semibold">
          {title}
        </h3>
        {hint && <p className="text-xs text-muted">{hint}</p>}
      </div>
      {children}
    </section>
  );
}
