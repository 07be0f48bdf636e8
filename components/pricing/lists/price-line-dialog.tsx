"use client";

import type { ReactNode } from "react";
import { savePriceLineAction } from "@/lib/actions/pricing";
import type { PriceLine, PriceList } from "@/lib/engine/model/pricing/price-lists";
import type { PriceLineRow } from "@/lib/services/pricing/price-lines/search-lines";
import { RecordPicker } from "../../shared/catalog/record-picker";
import { EditorDialog } from "../../shared/editing/editor-form";
import { useEditor } from "../../shared/editing/use-editor";
import type { Opened } from "../../shared/editing/use-row-dialogs";
import { Field } from "../../ui/field";
import { AmountFields } from "../parts/amount-fields";
import type { AttributeFilter } from "../parts/attribute-options";
import { DateFields, FIELD_GRID, PrecedenceField, ProductFields } from "../parts/common-fields";
import { QualifiersPart, qualifying } from "../parts/qualifiers-editor";

const BLANK: PriceLine = {
  product: { attribute: "ITEM.NUMBER", value: null },
  qualifiers: [],
  qualifierGroups: [],
};

/** The order amount is made of list prices, so it cannot decide one. */
export const beforeListPrice: AttributeFilter = (attribute, link) =>
  qualifying(attribute, link) && link.method !== "engine";

interface PriceLineDialogProps extends Opened<PriceLineRow> {
  list: PriceList;
  onClose: () => void;
}

export function PriceLineDialog({ list, row, original, onClose }: PriceLineDialogProps): ReactNode {
  const editor = useEditor({
    stored: (row ?? original)?.line ?? BLANK,
    version: row?.version,
    save: (line, version) =>
      savePriceLineAction({ ...line, list: list.code, id: row?.id, version }),
    onSaved: onClose,
  });

  const { form, change, errorAt } = editor;

  return (
    <EditorDialog
      editor={editor}
      shape="wide"
      title={`${row ? "Line of" : "New line on"} ${list.name}`}
      onClose={onClose}
    >
      <div className={FIELD_GRID}>
        <ProductFields
          product={form.product}
          errorAt={errorAt}
          onChange={(product) => change({ product })}
        />

        <Field label="Unit" error={errorAt("uom")}>
          <RecordPicker
            object="UOM"
            value={form.uom ?? null}
            placeholder="Any"
            onChange={(uom) => change({ uom: uom ?? undefined })}
          />
        </Field>
      </div>

      <AmountFields
        label={`Price in ${list.currency}`}
        amount={{ plain: form.price, breaks: form.breaks, formula: form.formula }}
        plainError={errorAt("price")}
        formulaReadsPlain
        errorAt={errorAt}
        onChange={({ plain, breaks, formula }) => change({ price: plain, breaks, formula })}
      />

      <div className={FIELD_GRID}>
        <DateFields {...editor} />
        <PrecedenceField {...editor} />
      </div>

      <QualifiersPart {...editor} suits={beforeListPrice} />
    </EditorDialog>
  );
}
