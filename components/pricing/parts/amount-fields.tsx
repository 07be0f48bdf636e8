"use client";

import type { ReactNode } from "react";
import { unevenTiers, type Breaks, type Tier } from "@/lib/engine/model/pricing/breaks";
import { useWords } from "../../shared/catalog/catalog-context";
import { RowList } from "../../shared/editing/row-list";
import { Field } from "../../ui/field";
import { Notice } from "../../ui/notice";
import { DecimalInput, FormNumberInput } from "../../ui/number-input";
import { Choice, optionsOf, Picker } from "../../ui/picker";
import { below, type ErrorAt } from "./attribute-options";
import { AttributePicker } from "./attribute-picker";
import { FIELD_GRID } from "./common-fields";

/** A price, or a modifier's value: a plain amount, breaks or a formula. */
export interface Amount {
  plain?: string;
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
  /** What the amount is called: "Price", "Percent". */
  label: string;
  amount: Amount;
  plainError?: string;
  /** Whether a formula can read the plain amount, as its list price. */
  formulaReadsPlain?: boolean;
  errorAt: ErrorAt;
  onChange: (amount: Amount) => void;
  /** Fields that go first in the row. */
  children?: ReactNode;
}

function Tiers({
  label,
  breaks,
  errorAt,
  onChange,
}: {
  label: string;
  breaks: Breaks;
  errorAt: ErrorAt;
  onChange: (tiers: Tier[]) => void;
}): ReactNode {
  const last = breaks.tiers.at(-1);

  return (
    <RowList
      noun="tier"
      rows={breaks.tiers}
      blank={(): Tier => ({ from: last?.to ?? last?.from ?? 0, value: "" })}
      error={errorAt("tiers")}
      onChange={onChange}
    >
      {(tier, change, index) => (
        <div className="grid grid-cols-3 items-start gap-3">
          <Field label="More than" hideLabel={index > 0} error={errorAt(`tiers[${index}].from`)}>
            <FormNumberInput value={tier.from} onChange={(from) => change({ from })} />
          </Field>
          <Field
            label="Up to and including"
            hideLabel={index > 0}
            error={errorAt(`tiers[${index}].to`)}
          >
            <FormNumberInput
              value={tier.to}
              placeholder="No end"
              onChange={(to) => change({ to })}
              onClear={() => change({ to: undefined })}
            />
          </Field>
          <Field label={label} hideLabel={index > 0} error={errorAt(`tiers[${index}].value`)}>
            <DecimalInput value={tier.value} onChange={(value) => change({ value })} />
          </Field>
        </div>
      )}
    </RowList>
  );
}

export function AmountFields({
  label,
  amount,
  plainError,
  formulaReadsPlain,
  errorAt,
  onChange,
  children,
}: AmountFieldsProps): ReactNode {
  const { formulas } = useWords().pricing;
  const { plain, breaks, formula } = amount;
  const way = breaks?.type ?? (formula === undefined ? "plain" : "formula");

  function chooseWay(next: keyof typeof WAYS): void {
    if (next === "plain") return onChange({ plain: plain ?? breaks?.tiers[0]?.value });
    if (next === "formula")
      return onChange({ formula: "", plain: formulaReadsPlain ? plain : undefined });
    onChange({ breaks: { type: next, tiers: breaks?.tiers ?? [{ from: 0, value: plain ?? "" }] } });
  }

  return (
    <div className="space-y-3">
      <div className={FIELD_GRID}>
        {children}

        <Field label="Given by">
          <Choice value={way} options={WAYS} onChange={chooseWay} />
        </Field>

        {formula !== undefined && (
          <Field label="Formula" error={errorAt("formula")} className="@2xl:col-span-2">
            <Picker
              value={formula}
              options={optionsOf(formulas)}
              emptyText="There are no formulas yet."
              onChange={(code) => onChange({ ...amount, formula: code })}
            />
          </Field>
        )}

        {(way === "plain" || (way === "formula" && formulaReadsPlain)) && (
          <Field
            label={label}
            error={plainError}
            hint={way === "formula" && "The formula’s list price."}
          >
            <DecimalInput
              value={plain}
              onChange={(text) => onChange({ ...amount, plain: text || undefined })}
            />
          </Field>
        )}

        {breaks?.type === "range" && (
          <Field
            label="Accumulate from"
            error={errorAt("breaks.accumulate")}
            className="@2xl:col-span-2"
          >
            <AttributePicker
              value={breaks.accumulate}
              suits={({ type }) => type === "number"}
              placeholder="Zero"
              onChange={(accumulate) => onChange({ breaks: { ...breaks, accumulate } })}
              onClear={() => onChange({ breaks: { ...breaks, accumulate: undefined } })}
            />
          </Field>
        )}
      </div>

      {breaks && (
        <>
          <p className="text-xs text-muted">{BREAK_HINTS[breaks.type]}</p>
          <Tiers
            label={label}
            breaks={breaks}
            errorAt={below(errorAt, "breaks")}
            onChange={(tiers) => onChange({ breaks: { ...breaks, tiers } })}
          />
          {unevenTiers(breaks.tiers).map((text, index) => (
            <Notice key={index} tone="warn">
              {text}
            </Notice>
          ))}
        </>
      )}
    </div>
  );
}
