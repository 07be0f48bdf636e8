"use client";

import type { ReactNode } from "react";
import type { Limit } from "@/lib/engine/model/pricing/modifiers";
import { partOf, type Binding } from "../../shared/editing/binding";
import { DecimalField } from "../../shared/editing/bound-fields";
import { ChoiceField } from "../../shared/editing/picked-fields";
import { RowsField } from "../../shared/editing/rows-field";
import { Part } from "../../ui/panel";
import { AttributeField } from "../parts/attribute-fields";
import type { ModifierForm } from "./benefit-fields";

const BASES = { uses: "Uses", quantity: "Quantity", amount: "Amount" };
const ENFORCEMENTS = { hard: "Hard: cut", soft: "Soft: flag" };

/** Balances are kept under the code, so a new limit must never get that of a removed one. */
function blankLimit(): Limit {
  return { code: Date.now().toString(36), basis: "uses", amount: "", enforcement: "hard" };
}

export function LimitsPart({ of }: { of: Binding<ModifierForm> }): ReactNode {
  return (
    <Part
      title="Limits"
      hint="Committed orders use a limit up. A preview, a return and a price by hand do not."
    >
      <RowsField of={partOf(of, "limits")} noun="limit" blank={blankLimit}>
        {(limit) => (
          <div className="grid grid-cols-[1fr_1fr_1fr_2fr] items-start gap-3">
            {/* A balance of uses is no balance of quantity, so a new basis gets a new code. */}
            <ChoiceField
              of={limit}
              name="basis"
              label="Basis"
              options={BASES}
              onChange={(basis) => limit.change({ basis, code: blankLimit().code })}
            />
            <DecimalField of={limit} name="amount" label="At most" />
            <ChoiceField of={limit} name="enforcement" label="Enforcement" options={ENFORCEMENTS} />
            <AttributeField
              of={limit}
              name="each"
              label="For each"
              suits={(_, link) => link.useInLimits}
              none="Overall"
            />
          </div>
        )}
      </RowsField>
    </Part>
  );
}
