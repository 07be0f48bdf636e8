import { Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "../../ui/button";
import { cn } from "../../ui/cn";
import { rowsOf, type PartBinding } from "./binding";
import { BoundError } from "./bound-fields";

interface RowsFieldProps<Row> {
  of: PartBinding<Row[]>;
  /** What one row is called: "tier". */
  noun: string;
  blank: () => NoInfer<Row>;
  /** For rows of several lines. Each then gets a frame, and shows its own labels. */
  framed?: boolean;
  children: (row: PartBinding<Row>, index: number) => ReactNode;
}

/** Rows of fields, which can be added and removed. Only the first shows its labels. */
export function RowsField<Row>({
  of,
  noun,
  blank,
  framed,
  children,
}: RowsFieldProps<Row>): ReactNode {
  return (
    <div className="space-y-2">
      {rowsOf(of).map((row, index) => (
        <div
          key={index}
          role="group"
          aria-label={`${noun} ${index + 1}`}
          className={cn("flex items-start gap-1", framed && "rounded-md border p-3 pr-1.5")}
        >
          <div className="min-w-0 flex-1">
            {children({ ...row, hideLabel: index > 0 && !framed }, index)}
          </div>

          <IconButton
            label={`Remove ${noun} ${index + 1}`}
            icon={Trash2}
            className={cn((index === 0 || framed) && "mt-5.5")}
            onClick={() => of.replace(of.form.toSpliced(index, 1))}
          />
        </div>
      ))}

      <BoundError of={of} />

      <Button icon={Plus} data-adds onClick={() => of.replace([...of.form, blank()])}>
        Add {noun}
      </Button>
    </div>
  );
}
