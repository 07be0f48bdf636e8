"use client";

import type { ReactNode } from "react";
import { saveMovementAction, saveStockedAction } from "@/lib/actions/promising";
import type { MovementRow, StockedRow, SupplyScreen } from "@/lib/services/data/inventory/queries";
import type { StockPlace } from "@/lib/services/data/inventory/stored-inventory";
import { CheckField, NumberField, TextField } from "../../shared/editing/bound-fields";
import { EditorDialog } from "../../shared/editing/editor-form";
import { CodeField, RecordField } from "../../shared/editing/picked-fields";
import { formOf, type Blank } from "../../shared/editing/starting-form";
import { SAVED_LIVE, useEditor } from "../../shared/editing/use-editor";
import type { Opened } from "../../shared/editing/use-row-dialogs";
import { TWO } from "../../ui/field";

type StockedForm = Omit<StockedRow, "version" | "sample">;

const BLANK_STOCKED: Blank<StockedForm> = {
  item: "",
  warehouse: "",
  uom: "",
  rule: null,
  atp: true,
  substitutable: true,
};

interface StockedDialogProps extends Opened<StockedRow>, Pick<SupplyScreen, "rules"> {
  onSaved: (place: StockPlace) => void;
  onClose: () => void;
}

export function StockedDialog({
  row,
  original,
  rules,
  onSaved,
  onClose,
}: StockedDialogProps): ReactNode {
  const editor = useEditor({
    stored: formOf<StockedForm>(BLANK_STOCKED, row ?? (original && { ...original, warehouse: "" })),
    version: row?.version,
    save: (form, version) => saveStockedAction({ ...form, version }),
    onSaved,
    savedText: SAVED_LIVE,
  });
  const { isNew } = editor;

  return (
    <EditorDialog
      editor={editor}
      title={isNew ? "Stock an item" : "Edit stocked item"}
      onClose={onClose}
    >
      <RecordField of={editor} name="item" label="Item" object="ITEM" disabled={!isNew} />
      <RecordField
        of={editor}
        name="warehouse"
        label="Warehouse"
        object="WAREHOUSE"
        disabled={!isNew}
      />

      <div className={TWO}>
        <RecordField of={editor} name="uom" label="Unit" object="UOM" />
        <CodeField of={editor} name="rule" label="ATP Rule" items={rules} none="The warehouse’s" />
      </div>

      <div>
        <CheckField of={editor} name="atp" label="Check its availability" />
        <CheckField of={editor} name="substitutable" label="Allow substitutes" />
      </div>
    </EditorDialog>
  );
}

interface MovementDialogProps extends Opened<MovementRow> {
  place: StockPlace;
  side: MovementRow["side"];
  onClose: () => void;
}

export function MovementDialog({
  row,
  original,
  place,
  side,
  onClose,
}: MovementDialogProps): ReactNode {
  const { quantity = NaN, date, demandClass, reference } = row ?? original ?? {};

  const editor = useEditor({
    stored: { quantity: Number(quantity), date, demandClass, reference },
    version: row?.version,
    save: (form, version) =>
      saveMovementAction({
        ...form,
        item: place.item,
        warehouse: place.warehouse,
        side,
        id: row?.id,
        version,
      }),
    onSaved: onClose,
    savedText: SAVED_LIVE,
  });

  return (
    <EditorDialog editor={editor} title={`${row ? "Edit" : "New"} ${side}`} onClose={onClose}>
      <div className={TWO}>
        <NumberField of={editor} name="quantity" label="Quantity" />
        <TextField
          of={editor}
          name="date"
          type="date"
          label="Due"
          hint={side === "supply" ? "Leave it empty for stock on hand." : undefined}
        />
      </div>

      <TextField
        of={editor}
        name="reference"
        label="Reference (optional)"
        none={side === "supply" ? "Purchase order 7731" : "Order 65402"}
      />
      {side === "demand" && (
        <RecordField
          of={editor}
          name="demandClass"
          label="Demand Class"
          object="DEMAND_CLASS"
          none="None"
        />
      )}
    </EditorDialog>
  );
}
