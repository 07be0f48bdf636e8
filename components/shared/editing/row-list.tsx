import { Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "../../ui/button";
import { cn } from "../../ui/cn";
import { FieldError } from "../../ui/field";
import { withoutRow, withRowChanged } from "../../ui/rows";

interface RowListProps<Row> {
  /** What one row is called: "tier". */
  noun: string;
  rows: Row[];
  blank: () => Row;
  /** For rows of several lines. Each then gets a frame, and shows its own labels. */
  framed?: boolean;
  error?: string;
  onChange: (rows: Row[]) => void;
  children: (row: Row, change: (fields: Partial<Row>) => void, index: number) => ReactNode;
}

/** Rows of fields in a form, which can be added and removed. Only the first need show its labels. */
export function RowList<Row>({
  noun,
  rows,
  blank,
  framed,
  error,
  onChange,
  children,
}: RowListProps<Row>): ReactNode {
  return (
    <div className="space-y-2">
      {rows.map((row, index) => (
        <div
          key={index}
          role="group"
          aria-label={`${noun} ${index + 1}`}
          className={cn("flex items-start gap-1", framed && "rounded-md border p-3 pr-1.5")}
        >
          <div className="min-w-0 flex-1">
            {children(row, (fields) => onChange(withRowChanged(rows, index, fields)), index)}
          </div>

          <IconButton
            label={`Remove ${noun} ${index + 1}`}
            icon={Trash2}
            className={cn((index === 0 || framed) && "mt-5.5")}
            onClick={() => onChange(withoutRow(rows, index))}
          />
        </div>
      ))}

      {error && <FieldError>{error}</FieldError>}

      <Button icon={Plus} data-adds onClick={() => onChange([...rows, blank()])}>
        Add {noun}
      </Button>
    </div>
  );
}
