"use client";

import type { ReactNode } from "react";
import { reviseFactorAction, reviseRateAction } from "@/lib/actions/data";
import type { Result } from "@/lib/services/core/result";
import type { Factor, Rate } from "@/lib/services/data/conversions/conversions";
import { useWords } from "../../../shared/catalog/catalog-context";
import { TextField } from "../../../shared/editing/bound-fields";
import { EditorDialog } from "../../../shared/editing/editor-form";
import { RecordField } from "../../../shared/editing/picked-fields";
import { SAVED_LIVE, useEditor, type Editor } from "../../../shared/editing/use-editor";
import type { Opened } from "../../../shared/editing/use-row-dialogs";
import { TWO } from "../../../ui/field";

type DialogProps<Row> = Opened<Row> & { onClose: () => void };

/** A conversion has no version, so a save sends the old row along to detect a conflict. */
function useConversionEditor<Row>(
  { row, original, onClose }: DialogProps<Row>,
  blank: Row,
  revise: (input: { before?: Row; after: Row }) => Promise<Result<null>>,
): Editor<Row> {
  return useEditor({
    stored: row ?? original ?? blank,
    onSaved: onClose,
    savedText: SAVED_LIVE,

    async save(after) {
      const result = await revise({ before: row, after });
      return result.ok
        ? result
        : {
            ...result,
            problems: result.problems.map((each) => ({
              ...each,
              path: each.path.replace("after.", ""),
            })),
          };
    },
  });
}

export function RateDialog(props: DialogProps<Rate>): ReactNode {
  const editor = useConversionEditor(
    props,
    { from: "", to: "", date: useWords().today, rate: "" },
    reviseRateAction,
  );

  return (
    <EditorDialog
      editor={editor}
      title={props.row ? "Edit rate" : "New rate"}
      onClose={props.onClose}
    >
      <div className={TWO}>
        <RecordField of={editor} name="from" label="From" object="CURRENCY" />
        <RecordField of={editor} name="to" label="To" object="CURRENCY" />
        <TextField
          of={editor}
          name="rate"
          label="Rate"
          hint="For example 1.08, if From is Euro, To is US Dollar, and 1 euro buys 1.08 dollars."
        />
        <TextField of={editor} name="date" label="From Date" type="date" />
      </div>
    </EditorDialog>
  );
}

export function FactorDialog(props: DialogProps<Factor>): ReactNode {
  const editor = useConversionEditor(
    props,
    { from: "", to: "", item: null, factor: "" },
    reviseFactorAction,
  );

  return (
    <EditorDialog
      editor={editor}
      title={props.row ? "Edit factor" : "New factor"}
      onClose={props.onClose}
    >
      <div className={TWO}>
        <RecordField of={editor} name="from" label="From" object="UOM" />
        <RecordField of={editor} name="to" label="To" object="UOM" />
        <TextField
          of={editor}
          name="factor"
          label="Factor"
          hint="For example 6, if From is Box, To is Each, and a box holds 6."
        />
        <RecordField of={editor} name="item" label="Item" object="ITEM" none="Any" />
      </div>
    </EditorDialog>
  );
}
