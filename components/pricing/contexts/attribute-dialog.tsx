"use client";

import type { ReactNode } from "react";
import { savePricingAttributeAction } from "@/lib/actions/pricing";
import {
  LAST_COLUMN,
  LAST_SEEDED_COLUMN,
  type PricingAttribute,
  type PricingContext,
} from "@/lib/engine/model/pricing/contexts";
import { byName } from "@/lib/engine/model/wording";
import type { Listed } from "@/lib/services/setup/list-rows";
import { useWords } from "../../shared/catalog/catalog-context";
import { CheckField, NumberField } from "../../shared/editing/bound-fields";
import { EditorDialog } from "../../shared/editing/editor-form";
import { ItemCodeField, NameFields, type WithCode } from "../../shared/editing/name-fields";
import { ChoiceField, PickField, PickNumberField } from "../../shared/editing/picked-fields";
import { startingForm, type Blank } from "../../shared/editing/starting-form";
import { useEditor } from "../../shared/editing/use-editor";
import type { Opened } from "../../shared/editing/use-row-dialogs";
import { BESIDE, TWO } from "../../ui/field";
import { optionsOf } from "../../ui/picker";
import { SourceSystemField } from "../parts/common-fields";
import { columnName, DATA_TYPES } from "./names";

type AttributeForm = WithCode & Omit<PricingAttribute, "code" | "seeded" | "sample">;

interface AttributeDialogProps extends Opened<Listed<PricingAttribute>> {
  context: PricingContext;
  onClose: () => void;
}

/** The next free precedence. By convention, multiples of five are for seeded attributes. */
function freePrecedence({ attributes }: PricingContext): number {
  const next = Math.max(500, ...attributes.map(({ precedence }) => precedence)) + 1;
  return Math.min(999, next % 5 === 0 ? next + 1 : next);
}

export function AttributeDialog({
  context,
  row,
  original,
  onClose,
}: AttributeDialogProps): ReactNode {
  const { valueSets, sourceSystem } = useWords().pricing;

  const columns = Array.from(
    { length: LAST_COLUMN - LAST_SEEDED_COLUMN },
    (_, index) => LAST_SEEDED_COLUMN + 1 + index,
  ).filter(
    (column) =>
      column === row?.column || !context.attributes.some((each) => each.column === column),
  );

  const blank: Blank<AttributeForm> = {
    name: "",
    description: "",
    wantedCode: undefined,
    type: "text",
    precedence: freePrecedence(context),
    application: sourceSystem,
    valueSet: undefined,
    required: false,
    column: columns[0],
  };

  const editor = useEditor({
    stored: startingForm<AttributeForm>(blank, {
      row,
      original: original && { ...original, column: blank.column },
    }),
    version: row?.version,
    save: (form, version) =>
      savePricingAttributeAction({ ...form, context: context.code, code: row?.code, version }),
    onSaved: onClose,
  });

  const { form, change } = editor;
  const seeded = row?.seeded;
  const unlessSeeded = { ...editor, disabled: seeded };

  return (
    <EditorDialog
      editor={editor}
      title={row ? `${context.name} › ${row.name}` : `New attribute of ${context.name}`}
      description={
        seeded
          ? "Of a seeded attribute only Precedence and Required can change."
          : "Link it under Attribute Linking to use it in setup."
      }
      onClose={onClose}
    >
      <NameFields editor={editor} disabled={seeded} />

      <div className={TWO}>
        <ItemCodeField of={editor} code={row?.code} />
        <PickField
          of={unlessSeeded}
          name="valueSet"
          label="Value Set"
          options={optionsOf(valueSets.toSorted(byName))}
          none="Any value"
          onChange={(code) =>
            change({
              valueSet: code,
              type: valueSets.find((each) => each.code === code)?.type ?? form.type,
            })
          }
        />
        <ChoiceField
          of={unlessSeeded}
          name="type"
          label="Data Type"
          options={DATA_TYPES}
          disabled={form.valueSet !== undefined}
        />
        <NumberField
          of={editor}
          name="precedence"
          label="Precedence"
          hint="1 to 999. If two prices or modifiers match, the lower number wins."
        />
        <SourceSystemField of={unlessSeeded} name="application" label="Application Name" />
        <PickNumberField
          of={unlessSeeded}
          name="column"
          label="Column Mapped"
          options={columns.map((column) => ({
            value: String(column),
            label: columnName(context, column),
          }))}
          fallbackText={columnName(context, form.column)}
          pickerClassName="text-xs"
        />
        <CheckField of={editor} name="required" label="Required" className={BESIDE} />
      </div>
    </EditorDialog>
  );
}
