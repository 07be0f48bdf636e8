import { Check, Minus } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";

export interface Column {
  heading: string;
  /** Keeps the heading for screen readers only. */
  hidden?: boolean;
  className?: string;
}

interface TableProps {
  label: string;
  columns: Column[];
  children: ReactNode;
}

export function Table({ label, columns, children }: TableProps): ReactNode {
  return (
    <table aria-label={label} className="w-full table-fixed border-collapse text-left">
      <thead>
        <tr>
          {columns.map(({ heading, hidden, className }) => (
            <th
              key={heading}
              scope="col"
              className={cn(
                "relative px-2 py-2 align-bottom text-xs font-medium text-muted first:pl-4 last:pr-4",
                className,
              )}
            >
              <span className={cn(hidden && "sr-only")}>{heading}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

export function Row({ className, ...rest }: ComponentProps<"tr">): ReactNode {
  return <tr className={cn("border-t", className)} {...rest} />;
}

export function Cell({ className, ...rest }: ComponentProps<"td">): ReactNode {
  return <td className={cn("px-2 py-1.5 first:pl-4 last:pr-4", className)} {...rest} />;
}

/** A row's name, which opens it. */
export function RowButton({ className, ...rest }: ComponentProps<"button">): ReactNode {
  return (
    <button
      type="button"
      className={cn(
        "min-h-6 max-w-full text-left font-medium hover:text-accent hover:underline",
        className,
      )}
      {...rest}
    />
  );
}

/** A check box that is only shown. */
export function YesNo({ value }: { value: boolean }): ReactNode {
  return (
    <span className={cn("flex items-center gap-1", !value && "text-muted")}>
      {value ? <Check className="size-3.5" /> : <Minus className="size-3.5" />}
      {value ? "Yes" : "No"}
    </span>
  );
}

/** A column that is wide enough for its longest amount, which must never break across lines. */
export function amountColumn(heading: string, amounts: (string | null | undefined)[]): Column {
  const longest = amounts.reduce((most, each) => Math.max(most, each?.length ?? 0), 0);
  return {
    heading,
    className: cn(
      "text-right",
      longest > 13 ? "w-37" : longest > 10 ? "w-30 xl:w-32" : "w-24 xl:w-32",
    ),
  };
}
