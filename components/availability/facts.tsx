import type { ReactNode } from "react";

/** A row of labelled values at the top of a panel. */
export function Facts({ facts }: { facts: Record<string, string> }): ReactNode {
  return (
    <dl className="grid grid-cols-4 gap-3 px-4 py-3">
      {Object.entries(facts).map(([label, value]) => (
        <div key={label}>
          <dt className="text-xs text-muted">{label}</dt>
          <dd className="font-medium tabular-nums">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
