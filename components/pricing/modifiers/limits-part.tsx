"use client";

import type { ReactNode } from "react";
import type { Limit } from "@/lib/engine/model/pricing/modifiers";
import { RowList } from "../../shared/editing/row-list";
import { Field } from "../../ui/field";
import { DecimalInput } from "../../ui/number-input";
import { Part } from "../../ui/panel";
import { Choice } from "../../ui/picker";
import { AttributePicker } from "../parts/attribute-picker";
import type { FormPart } from "../parts/common-fields";
import type { ModifierForm } from "./benefit-fields";

const BASES = { uses: "Uses", quantity: "Quantity", amount: "Amount" };
const ENFORCEMENTS = { hard: "Hard: cut", soft: "Soft: flag" };

/** Balances are kept under the code, so a new limit must never get that of a removed one. */
function blankLimit(): Limit {
  return { code: Date.now().toString(36), basis: "uses", amount: "", enforcement: "hard" };
}

export function LimitsPart({ form, change, errorAt }: FormPart<ModifierForm>): ReactNode {
  return (
    <Part
      title="Limits"
      hint="Committed orders use a limit up. A preview, a return and a price by hand do not."
    >
      <RowList
        noun="limit"
        rows={form.limits}
        blank={blankLimit}
        error={errorAt("limits")}
        onChange={(limits) => change({ limits })}
      >
        {(limit, changeLimit, index) => (
          <div className="grid grid-cols-[1fr_1fr_1fr_2fr] items-start gap-3">
            <Field label="Basis" hideLabel={index > 0}>
              {/* What was counted in one way says nothing of another, so the balance starts afresh. */}
              <Choice
                value={limit.basis}
                options={BASES}
                onChange={(basis) => changeLimit({ basis, code: blankLimit().code })}
              />
            </Field>
            <Field label="At most" hideLabel={index > 0} error={errorAt(`limits[${index}].amount`)}>
              <DecimalInput value={limit.amount} onChange={(amount) => changeLimit({ amount })} />
            </Field>
            <Field label="Enforcement" hideLabel={index > 0}>
              <Choice
                value={limit.enforcement}
                options={ENFORCEMENTS}
                onChange={(enforcement) => changeLimit({ enforcement })}
              />
            </Field>
            <Field label="For each" hideLabel={index > 0} error={errorAt(`limits[${index}].each`)}>
              <AttributePicker
                value={limit.each}
                suits={(_, link) => link.useInLimits}
                placeholder="Overall"
                onChange={(each) => changeLimit({ each })}
                onClear={() => changeLimit({ each: undefined })}
              />
            </Field>
          </div>
        )}
      </RowList>
    </Part>
  );
}
