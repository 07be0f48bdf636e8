"use client";

import type { ReactNode } from "react";
import { saveModifierAction } from "@/lib/actions/pricing";
import { NET_ORDER_AMOUNT } from "@/lib/engine/model/pricing/links";
import {
  EXCLUSIVE,
  makesNetAmount,
  modifierFields,
  type ModifierList,
} from "@/lib/engine/model/pricing/modifiers";
import type { ModifierRow } from "@/lib/services/pricing/setup/queries";
import { useWords } from "../../shared/catalog/catalog-context";
import { RecordPicker } from "../../shared/catalog/record-picker";
import { EditorDialog } from "../../shared/editing/editor-form";
import { copyName } from "../../shared/editing/name-fields";
import { useEditor } from "../../shared/editing/use-editor";
import type { Opened } from "../../shared/editing/use-row-dialogs";
import { Field } from "../../ui/field";
import { TextInput } from "../../ui/input";
import { FormNumberInput } from "../../ui/number-input";
import { Part } from "../../ui/panel";
import { Choice, Picker } from "../../ui/picker";
import { Checkbox } from "../../ui/toggles";
import type { AttributeFilter } from "../parts/attribute-options";
import {
  DateFields,
  FIELD_GRID,
  PrecedenceField,
  ProductFields,
  type FormPart,
} from "../parts/common-fields";
import { QualifiersPart, qualifying } from "../parts/qualifiers-editor";
import { BenefitFields, changed, type ModifierForm } from "./benefit-fields";
import { LimitsPart } from "./limits-part";

export const LEVELS = { line: "Line", group: "Group of lines", order: "Order" };
const TYPES = {
  discount: "Discount",
  surcharge: "Surcharge",
  freight: "Freight charge",
  terms: "Terms substitution",
};

const BLANK: ModifierForm = {
  name: "",
  enabled: true,
  type: "discount",
  level: "line",
  method: "percent",
  phase: 10,
  limits: [],
  qualifiers: [],
  qualifierGroups: [],
};

type List = Pick<ModifierList, "code" | "name" | "currency">;

const GROUPS = ["1", "2", "3", "4", "5"];

function qualifiersFor(form: ModifierForm): AttributeFilter {
  return (attribute, link) =>
    qualifying(attribute, link) &&
    !(form.level === "order" && link.level === "line") &&
    !(makesNetAmount(form) && link.method === "engine" && attribute.code === NET_ORDER_AMOUNT);
}

/** What a modifier's numbers are counted in. */
function MeasureFields({
  form,
  change,
  errorAt,
  list,
}: FormPart<ModifierForm> & { list: List }): ReactNode {
  return (
    <div className={FIELD_GRID}>
      {form.type !== "terms" && (
        <Field
          label="Unit"
          error={errorAt("uom")}
          hint="For amounts a unit, tiers and quantity limits."
          className="col-span-2"
        >
          <RecordPicker
            object="UOM"
            value={form.uom ?? null}
            placeholder="That of the list price"
            onChange={(uom) => change({ uom: uom ?? undefined })}
          />
        </Field>
      )}

      {(list.currency === undefined || form.currency !== undefined) && (
        <Field
          label="Currency"
          error={errorAt("currency")}
          hint="Amounts are not converted, so name the currency that they are in."
          className="col-span-2"
        >
          <RecordPicker
            object="CURRENCY"
            value={form.currency ?? null}
            placeholder="Any"
            onChange={(currency) => change({ currency: currency ?? undefined })}
          />
        </Field>
      )}
    </div>
  );
}

function formOf(row: ModifierRow, name: string): ModifierForm {
  const { code, ...fields } = modifierFields.strip().parse(row);
  return { ...fields, name };
}

function CompetitionPart(part: FormPart<ModifierForm>): ReactNode {
  const { form, change, errorAt } = part;
  const { phases } = useWords().pricing;

  const groups = [...new Set([...GROUPS, form.incompatibility ?? EXCLUSIVE, EXCLUSIVE])].map(
    (value) =>
      value === EXCLUSIVE
        ? { value, label: "Exclusive", hint: "Its winner removes the rest of the phase" }
        : { value, label: `Group ${value}` },
  );

  return (
    <Part
      title="With other modifiers"
      hint="Each bucket works on the price that the one before left. In a phase, one modifier of each group wins."
    >
      <div className={FIELD_GRID}>
        <Field label="Bucket" error={errorAt("bucket")}>
          <FormNumberInput
            value={form.bucket}
            placeholder="None: on list price"
            disabled={form.level === "order" || form.type === "terms" || form.once}
            onChange={(bucket) => change({ bucket })}
            onClear={() => change({ bucket: undefined })}
          />
        </Field>

        <Field label="Phase" error={errorAt("phase")}>
          <Picker
            value={String(form.phase)}
            options={phases.map(({ sequence, name }) => ({
              value: String(sequence),
              label: `${sequence} ${name}`,
            }))}
            fallbackText={String(form.phase)}
            onChange={(phase) => change({ phase: Number(phase) })}
          />
        </Field>

        <Field label="Incompatibility" error={errorAt("incompatibility")}>
          <Picker
            value={form.incompatibility}
            options={groups}
            placeholder="None"
            onChange={(incompatibility) => change({ incompatibility })}
            onClear={() => change({ incompatibility: undefined })}
          />
        </Field>

        <PrecedenceField {...part} />
      </div>
    </Part>
  );
}

interface ModifierDialogProps extends Opened<ModifierRow> {
  list: List;
  onClose: () => void;
}

export function ModifierDialog({ list, row, original, onClose }: ModifierDialogProps): ReactNode {
  const editor = useEditor({
    stored: row ? formOf(row, row.name) : original ? formOf(original, copyName(original)) : BLANK,
    version: row?.version,
    save: (form, version) =>
      saveModifierAction({ ...form, list: list.code, code: row?.code, version }),
    onSaved: onClose,
  });

  const { form, change, errorAt } = editor;

  return (
    <EditorDialog
      editor={editor}
      shape="wide"
      title={row ? `${list.name} › ${row.name}` : `New modifier on ${list.name}`}
      onClose={onClose}
    >
      <div className={FIELD_GRID}>
        <Field label="Name" error={errorAt("name")} className="col-span-2">
          <TextInput value={form.name} onChange={(name) => change({ name })} />
        </Field>
        <Field label="Type">
          <Choice
            value={form.type}
            options={TYPES}
            onChange={(type) => change(changed(form, { type }))}
          />
        </Field>
        <Field label="Level">
          <Choice
            value={form.level}
            options={LEVELS}
            onChange={(level) => change(changed(form, { level }))}
          />
        </Field>

        {form.level !== "order" && (
          <ProductFields
            product={form.product}
            errorAt={errorAt}
            onChange={(product) => change({ product })}
            onClear={() => change({ product: undefined })}
          />
        )}
      </div>

      <BenefitFields {...editor} />
      <MeasureFields {...editor} list={list} />

      <div className={FIELD_GRID}>
        <DateFields {...editor} />
        <div className="mt-5.5">
          <Checkbox
            label="Enabled"
            checked={form.enabled}
            onChange={(enabled) => change({ enabled })}
          />
        </div>
      </div>

      <QualifiersPart {...editor} suits={qualifiersFor(form)} />
      <CompetitionPart {...editor} />
      <LimitsPart {...editor} />
    </EditorDialog>
  );
}
