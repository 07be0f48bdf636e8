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
import { EditorDialog } from "../../shared/editing/editor-form";
import {
  copyName,
  ItemCodeField,
  NameFields,
  type WithCode,
} from "../../shared/editing/name-fields";
import { useEditor } from "../../shared/editing/use-editor";
import type { Opened } from "../../shared/editing/use-row-dialogs";
import { Field } from "../../ui/field";
import { FormNumberInput } from "../../ui/number-input";
import { Choice, optionsOf, Picker } from "../../ui/picker";
import { Checkbox } from "../../ui/toggles";
import { SourceSystemPicker } from "../parts/common-fields";
import { columnName, DATA_TYPES } from "./names";

type AttributeForm = WithCode & Omit<PricingAttribute, "code" | "seeded" | "sample">;

interface AttributeDialogProps extends Opened<Listed<PricingAttribute>> {
  context: PricingContext;
  onClose: () => void;
}

/** Multiples of five are by custom left to seeded attributes. */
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

  const blank: AttributeForm = {
    name: "",
    description: "",
    type: "text",
    precedence: freePrecedence(context),
    application: sourceSystem,
    required: false,
  };
  const { name, description, type, precedence, application, valueSet, required } =
    row ?? original ?? blank;

  const editor = useEditor<AttributeForm, unknown>({
    stored: {
      name: original ? copyName(original) : name,
      description,
      type,
      precedence,
      application,
      valueSet,
      required,
      column: row ? row.column : columns[0],
    },
    version: row?.version,
    save: (form, version) =>
      savePricingAttributeAction({ ...form, context: context.code, code: row?.code, version }),
    onSaved: onClose,
  });

  const { form, change, errorAt } = editor;
  const seeded = row?.seeded;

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

      <div className="grid grid-cols-2 items-start gap-3">
        <ItemCodeField editor={editor} code={row?.code} />
        <Field label="Value Set" error={errorAt("valueSet")}>
          <Picker
            value={form.valueSet}
            options={optionsOf(valueSets.toSorted(byName))}
            placeholder="Any value"
            disabled={seeded}
            onChange={(code) =>
              change({
                valueSet: code,
                type: valueSets.find((each) => each.code === code)?.type ?? form.type,
              })
            }
            onClear={() => change({ valueSet: undefined })}
          />
        </Field>

        <Field label="Data Type" error={errorAt("type")}>
          <Choice
            value={form.type}
            options={DATA_TYPES}
            disabled={seeded || form.valueSet !== undefined}
            onChange={(next) => change({ type: next })}
          />
        </Field>

        <Field
          label="Precedence"
          error={errorAt("precedence")}
          hint="1 to 999. The lower number wins."
        >
          <FormNumberInput
            value={form.precedence}
            onChange={(next) => change({ precedence: next })}
          />
        </Field>

        <Field label="Application Name">
          <SourceSystemPicker
            value={form.application}
            disabled={seeded}
            onChange={(code) => change({ application: code })}
          />
        </Field>

        <Field label="Column Mapped" error={errorAt("column")}>
          <Picker
            value={form.column?.toString()}
            options={columns.map((column) => ({
              value: String(column),
              label: columnName(context, column),
            }))}
            fallbackText={columnName(context, form.column)}
            disabled={seeded}
            className="text-xs"
            onChange={(column) => change({ column: Number(column) })}
          />
        </Field>

        <div className="mt-5.5">
          <Checkbox
            label="Required"
            checked={form.required}
            onChange={(on) => change({ required: on })}
          />
        </div>
      </div>
    </EditorDialog>
  );
}
