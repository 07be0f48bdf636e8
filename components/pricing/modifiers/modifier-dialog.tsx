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
import { LEVEL_NAMES, TYPE_NAMES } from "@/lib/engine/model/pricing/wording";
import type { ModifierRow } from "@/lib/services/pricing/setup/queries";
import { useWords } from "../../shared/catalog/catalog-context";
import type { Binding } from "../../shared/editing/binding";
import { CheckField, NumberField, TextField } from "../../shared/editing/bound-fields";
import { EditorDialog } from "../../shared/editing/editor-form";
import {
  ChoiceField,
  PickField,
  PickNumberField,
  RecordField,
} from "../../shared/editing/picked-fields";
import { copyName } from "../../shared/editing/starting-form";
import { useEditor } from "../../shared/editing/use-editor";
import type { Opened } from "../../shared/editing/use-row-dialogs";
import { BESIDE } from "../../ui/field";
import { Part } from "../../ui/panel";
import type { AttributeFilter } from "../parts/attribute-options";
import { DateFields, FIELD_GRID } from "../parts/common-fields";
import { QualifiersPart, qualifying } from "../parts/qualifiers-editor";
import { BenefitFields, changed, type ModifierForm } from "./benefit-fields";
import { LimitsPart } from "./limits-part";
import { ProductFields } from "./product-fields";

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
function MeasureFields({ of, list }: { of: Binding<ModifierForm>; list: List }): ReactNode {
  const { form } = of;
  return (
    <div className={FIELD_GRID}>
      {form.type !== "terms" && (
        <RecordField
          of={of}
          name="uom"
          label="Unit"
          object="UOM"
          none="The list price’s unit"
          hint="The unit of this modifier’s amounts, tiers and quantity limits."
          className="col-span-2"
        />
      )}

      {(list.currency === undefined || form.currency !== undefined) && (
        <RecordField
          of={of}
          name="currency"
          label="Currency"
          object="CURRENCY"
          none="Any"
          hint="Amounts are not converted, so name the currency that they are in."
          className="col-span-2"
        />
      )}
    </div>
  );
}

function formOf(row: ModifierRow, name: string): ModifierForm {
  const { code, ...fields } = modifierFields.strip().parse(row);
  return { ...fields, name };
}

function CompetitionPart({ of }: { of: Binding<ModifierForm> }): ReactNode {
  const { form } = of;
  const { phases } = useWords().pricing;

  const groups = [...new Set([...GROUPS, form.incompatibility ?? EXCLUSIVE, EXCLUSIVE])].map(
    (value) =>
      value === EXCLUSIVE
        ? {
            value,
            label: "Exclusive",
            hint: "If this modifier wins, no other of its phase applies",
          }
        : { value, label: `Group ${value}` },
  );

  return (
    <Part
      title="With other modifiers"
      hint="Bucket 1 works on the list price, and bucket 2 on the price after bucket 1. Of the modifiers with the same phase and incompatibility group, only one applies."
    >
      <div className={FIELD_GRID}>
        <NumberField
          of={of}
          name="bucket"
          label="Bucket"
          none="None: on list price"
          disabled={form.level === "order" || form.type === "terms" || form.once}
        />
        <PickNumberField
          of={of}
          name="phase"
          label="Phase"
          options={phases.map(({ sequence, name }) => ({
            value: String(sequence),
            label: `${sequence} ${name}`,
          }))}
          fallbackText={String(form.phase)}
        />
        <PickField
          of={of}
          name="incompatibility"
          label="Incompatibility"
          options={groups}
          none="None"
        />
        <NumberField of={of} name="precedence" label="Precedence" none="Automatic" />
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

  const { form, change } = editor;

  return (
    <EditorDialog
      editor={editor}
      shape="wide"
      title={row ? `${list.name} › ${row.name}` : `New modifier on ${list.name}`}
      onClose={onClose}
    >
      <div className={FIELD_GRID}>
        <TextField of={editor} name="name" label="Name" className="col-span-2" />
        <ChoiceField
          of={editor}
          name="type"
          label="Type"
          options={TYPE_NAMES}
          onChange={(type) => change(changed(form, { type }))}
        />
        <ChoiceField
          of={editor}
          name="level"
          label="Level"
          options={LEVEL_NAMES}
          onChange={(level) => change(changed(form, { level }))}
        />
        {form.level !== "order" && <ProductFields of={editor} />}
      </div>

      <BenefitFields of={editor} />
      <MeasureFields of={editor} list={list} />

      <div className={FIELD_GRID}>
        <DateFields of={editor} />
        <CheckField of={editor} name="enabled" label="Enabled" className={BESIDE} />
      </div>

      <QualifiersPart of={editor} suits={qualifiersFor(form)} />
      <CompetitionPart of={editor} />
      <LimitsPart of={editor} />
    </EditorDialog>
  );
}
