"use client";

import type { ReactNode } from "react";
import { unevenTiers, type Breaks } from "@/lib/engine/model/pricing/breaks";
import { useWords } from "../../shared/catalog/catalog-context";
import { partOf, type Binding } from "../../shared/editing/binding";
import { DecimalField, NumberField } from "../../shared/editing/bound-fields";
import { PickField } from "../../shared/editing/picked-fields";
import { RowsField } from "../../shared/editing/rows-field";
import { Field, THREE } from "../../ui/field";
import { Notice } from "../../ui/notice";
import { Choice, optionsOf } from "../../ui/picker";
import { AttributeField } from "./attribute-fields";
import { FIELD_GRID } from "./common-fields";

/** A price, or a modifier's value: a plain amount, breaks or a formula. */
interface Amount {
  price?: string;
  value?: string;
  breaks?: Breaks;
  formula?: string;
}

const WAYS = {
  plain: "One value",
  point: "Point breaks",
  range: "Range breaks",
  formula: "A formula",
};

const BREAK_HINTS = {
  point: "Every unit gets the value of the tier that the quantity reaches.",
  range: "Each slice of the quantity gets the value of its own tier.",
};

interface AmountFieldsProps {
  of: Binding<Amount>;
  /** Where the plain amount is. A formula can read a price, as its list price. */
  name: "price" | "value";
  /** What the amount is called: "Price", "Percent". */
  label: string;
  /** Fields that go first in the row. */
  children?: ReactNode;
}

function Tiers({ of, label }: { of: Binding<Breaks>; label: string }): ReactNode {
  const { type, tiers } = of.form;
  const from = tiers.at(-1)?.to ?? tiers.at(-1)?.from ?? 0;

  return (
    <>
      <p className="text-xs text-muted">{BREAK_HINTS[type]}</p>

      <RowsField of={partOf(of, "tiers")} noun="tier" blank={() => ({ from, value: "" })}>
        {(tier) => (
          <div className={THREE}>
            <NumberField of={tier} name="from" label="More than" />
            <NumberField of={tier} name="to" label="Up to and including" none="No end" />
            <DecimalField of={tier} name="value" label={label} />
          </div>
        )}
      </RowsField>

      {unevenTiers(tiers).map((text, index) => (
        <Notice key={index} tone="warn">
          {text}
        </Notice>
      ))}
    </>
  );
}

export function AmountFields({ of, name, label, children }: AmountFieldsProps): ReactNode {
  const { formulas } = useWords().pricing;
  const { [name]: plain, formula } = of.form;
  const breaks = partOf(of, "breaks");
  const way = breaks?.form.type ?? (formula === undefined ? "plain" : "formula");
  const formulaReadsPlain = name === "price";

  function chooseWay(next: keyof typeof WAYS): void {
    const tiers = breaks?.form.tiers;
    const set = (amount: Amount): void =>
      of.change({ [name]: undefined, breaks: undefined, formula: undefined, ...amount });

    if (next === "plain") return set({ [name]: plain ?? tiers?.[0]?.value });
    if (next === "formula")
      return set({ formula: "", [name]: formulaReadsPlain ? plain : undefined });
    set({ breaks: { type: next, tiers: tiers ?? [{ from: 0, value: plain ?? "" }] } });
  }

  return (
    <div className="space-y-3">
      <div className={FIELD_GRID}>
        {children}

        <Field label="Given by">
          <Choice value={way} options={WAYS} onChange={chooseWay} />
        </Field>

        {formula !== undefined && (
          <PickField
            of={of}
            name="formula"
            label="Formula"
            options={optionsOf(formulas)}
            emptyText="There are no formulas yet."
            className="@2xl:col-span-2"
          />
        )}

        {(way === "plain" || (way === "formula" && formulaReadsPlain)) && (
          <DecimalField
            of={of}
            name={name}
            label={label}
            hint={way === "formula" && "The formula’s list price."}
            onChange={(text) => of.change({ [name]: text || undefined })}
          />
        )}

        {breaks?.form.type === "range" && (
          <AttributeField
            of={breaks}
            name="accumulate"
            label="Accumulate from"
            suits={({ type }) => type === "number"}
            none="Zero"
            className="@2xl:col-span-2"
          />
        )}
      </div>

      {breaks && <Tiers of={breaks} label={label} />}
    </div>
  );
}
