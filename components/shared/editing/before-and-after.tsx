import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";

interface Row {
  label: string;
  before?: string;
  after?: string;
}

/** Old values beside new ones. `total` is how many there are, if only the first are given. */
export function BeforeAndAfter({
  rows,
  total = rows.length,
}: {
  rows: Row[];
  total?: number;
}): ReactNode {
  return (
    <ul className="space-y-1 empty:hidden">
      {rows.map(({ label, before, after }, index) => (
        <li key={index} className="wrap-anywhere whitespace-pre-wrap">
          {label && <span className="font-medium">{label}: </span>}
          <span className="text-muted">{before}</span>
          {before !== undefined && after !== undefined && (
            <ArrowRight
              role="img"
              aria-hidden={false}
              aria-label="becomes"
              className="mx-1.5 inline size-3.5"
            />
          )}
          {after}
        </li>
      ))}

      {total > rows.length && (
        <li className="text-muted">And {(total - rows.length).toLocaleString("en")} more.</li>
      )}
    </ul>
  );
}
