"use client";

import type { ReactNode } from "react";
import { isGivenOnce, type Modifier } from "@/lib/engine/model/pricing/modifiers";
import { TERM_NAMES } from "@/lib/engine/model/pricing/price-lists";
import { METHOD_NAMES } from "@/lib/engine/model/pricing/wording";
import { partOf, type Binding } from "../../shared/editing/binding";
import { BoundField } from "../../shared/editing/bound-fields";
import { ChoiceField, RecordField } from "../../shared/editing/picked-fields";
import { Choice } from "../../ui/picker";
import { AmountFields } from "../parts/amount-fields";
import { FIELD_GRID } from "../parts/common-fields";

export type ModifierForm = Omit<Modifier, "code">;

function methodsFor({ level, type }: ModifierForm): Partial<typeof METHOD_NAMES> {
  const { newPrice, ...adding } = METHOD_NAMES;

  if (level === "order") return { percent: METHOD_NAMES.percent, lumpSum: METHOD_NAMES.lumpSum };
  return type === "freight" ? adding : METHOD_NAMES;
}

const isGroupSum = ({ type, level, method }: ModifierForm): boolean =>
  type !== "terms" && level === "group" && method === "lumpSum";

/** Applies a change, and clears the fields that no longer apply after it. */
export function changed(before: ModifierForm, change: Partial<ModifierForm>): ModifierForm {
  const next = { ...before, ...change };
  const form: ModifierForm = {
    ...next,
    method: next.method in methodsFor(next) ? next.method : "percent",
  };

  const isTerms = form.type === "terms";
  // A new lump sum for a group starts as given once, as that is what most people mean.
  const once = isGroupSum(form) && (form.once === true || !isGroupSum(before));

  return {
    ...form,
    once: once || undefined,
    substitute: isTerms ? (form.substitute ?? { term: "PAYMENT_TERMS", value: "" }) : undefined,
    ...(isTerms && { value: undefined, breaks: undefined, formula: undefined, uom: undefined }),
    ...(form.level === "order" && { product: undefined }),
    ...((isTerms || once || form.level === "order") && { bucket: undefined }),
  };
}

function lumpSumHint(form: ModifierForm): string | undefined {
  if (form.method !== "lumpSum") return undefined;
  return isGivenOnce(form)
    ? "Spread over the lines by their value."
    : "Each line gets the whole sum.";
}

/** What a modifier gives: an amount by some method, or another term. */
export function BenefitFields({ of }: { of: Binding<ModifierForm> }): ReactNode {
  const { form, change } = of;
  const substitute = partOf(of, "substitute");

  if (substitute) {
    return (
      <div className={FIELD_GRID}>
        <ChoiceField
          of={substitute}
          name="term"
          label="Term"
          options={TERM_NAMES}
          onChange={(term) => substitute.replace({ term, value: "" })}
        />
        <RecordField
          of={substitute}
          name="value"
          label="Becomes"
          object={substitute.form.term}
          onClear={() => substitute.change({ value: "" })}
        />
      </div>
    );
  }

  return (
    <AmountFields of={of} name="value" label={METHOD_NAMES[form.method]}>
      <ChoiceField
        of={of}
        name="method"
        label="Method"
        options={methodsFor(form)}
        hint={lumpSumHint(form)}
        onChange={(method) => change(changed(form, { method }))}
      />

      {isGroupSum(form) && (
        <BoundField of={of} name="once" label="Given">
          <Choice
            value={form.once ? "once" : "each"}
            options={{ once: "Once for the group", each: "To each line" }}
            onChange={(given) => change(changed(form, { once: given === "once" }))}
          />
        </BoundField>
      )}
    </AmountFields>
  );
}
