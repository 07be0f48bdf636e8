"use client";

import type { ReactNode } from "react";
import type { Modifier } from "@/lib/engine/model/pricing/modifiers";
import { TERM_NAMES } from "@/lib/engine/model/pricing/price-lists";
import { RecordPicker } from "../../catalog/record-picker";
import { Field } from "../../ui/field";
import { Choice } from "../../ui/picker";
import { AmountFields } from "../parts/amount-fields";
import { FIELD_GRID, type FormPart } from "../parts/common-fields";

export type ModifierForm = Omit<Modifier, "code">;

const METHODS = {
  percent: "Percent",
  amount: "Amount a unit",
  newPrice: "New price",
  lumpSum: "Lump sum a line",
};

function methodsFor({ level, type }: ModifierForm): Partial<typeof METHODS> {
  const { newPrice, ...adding } = METHODS;

  if (level === "order") return { percent: METHODS.percent };
  return type === "freight" ? adding : METHODS;
}

/** The form without what its type or level rules out. */
export function consistent(form: ModifierForm): ModifierForm {
  const isTerms = form.type === "terms";

  return {
    ...form,
    method: form.method in methodsFor(form) ? form.method : "percent",
    substitute: isTerms ? (form.substitute ?? { term: "PAYMENT_TERMS", value: "" }) : undefined,
    ...(isTerms && { value: undefined, breaks: undefined, formula: undefined, bucket: undefined }),
    ...(form.level === "order" && { product: undefined, bucket: undefined }),
  };
}

/** What a modifier gives: an amount by some method, or another term. */
export function BenefitFields({ form, change, errorAt }: FormPart<ModifierForm>): ReactNode {
  const { substitute } = form;

  if (substitute) {
    return (
      <div className={FIELD_GRID}>
        <Field label="Term">
          <Choice
            value={substitute.term}
            options={TERM_NAMES}
            onChange={(term) => change({ substitute: { term, value: "" } })}
          />
        </Field>
        <Field label="Becomes" error={errorAt("substitute.value")}>
          <RecordPicker
            object={substitute.term}
            value={substitute.value || null}
            onChange={(key) => change({ substitute: { ...substitute, value: key ?? "" } })}
          />
        </Field>
      </div>
    );
  }

  return (
    <AmountFields
      label={METHODS[form.method]}
      amount={{ plain: form.value, breaks: form.breaks, formula: form.formula }}
      plainError={errorAt("value")}
      errorAt={errorAt}
      onChange={({ plain, breaks, formula }) => change({ value: plain, breaks, formula })}
    >
      <Field label="Method" error={errorAt("method")}>
        <Choice
          value={form.method}
          options={methodsFor(form)}
          onChange={(method) => change({ method })}
        />
      </Field>
    </AmountFields>
  );
}
