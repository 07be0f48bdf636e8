"use client";

import type { ReactNode } from "react";
import { savePriceLineAction } from "@/lib/actions/pricing";
import { ITEM_NUMBER } from "@/lib/engine/model/pricing/links";
import type { PriceLine, PriceList } from "@/lib/engine/model/pricing/price-lists";
import type { PriceLineRow } from "@/lib/services/pricing/price-lines/search-lines";
import { partOf } from "../../shared/editing/binding";
import { NumberField } from "../../shared/editing/bound-fields";
import { EditorDialog } from "../../shared/editing/editor-form";
import { RecordField } from "../../shared/editing/picked-fields";
import { useEditor } from "../../shared/editing/use-editor";
import type { Opened } from "../../shared/editing/use-row-dialogs";
import { AmountFields } from "../parts/amount-fields";
import { AttributeValueField } from "../parts/attribute-fields";
import type { AttributeFilter } from "../parts/attribute-options";
import { DateFields, FIELD_GRID, ProductAttributeField } from "../parts/common-fields";
import { QualifiersPart, qualifying } from "../parts/qualifiers-editor";

const BLANK: PriceLine = {
  product: { attribute: ITEM_NUMBER, value: null },
  qualifiers: [],
  qualifierGroups: [],
};

/** The order amount is a sum of list prices, so a list price cannot depend on it. */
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

  return (
    <EditorDialog
      editor={editor}
      shape="wide"
      title={`${row ? "Line of" : "New line on"} ${list.name}`}
      onClose={onClose}
    >
      <div className={FIELD_GRID}>
        <ProductAttributeField
          of={editor}
          onChange={(product) => product && editor.change({ product })}
        />
        <AttributeValueField
          of={partOf(editor, "product")}
          name="value"
          label="Product"
          attribute={editor.form.product.attribute}
          className="@2xl:col-span-2"
        />

        <RecordField of={editor} name="uom" label="Unit" object="UOM" none="Any" />
      </div>

      <AmountFields of={editor} name="price" label={`Price in ${list.currency}`} />

      <div className={FIELD_GRID}>
        <DateFields of={editor} />
        <NumberField of={editor} name="precedence" label="Precedence" none="Automatic" />
      </div>

      <QualifiersPart of={editor} suits={beforeListPrice} />
    </EditorDialog>
  );
}
