"use client";

import type { ReactNode } from "react";
import type { Factor, Step } from "@/lib/engine/model/pricing/formulas";
import { partOf, type Binding, type PartBinding } from "../../shared/editing/binding";
import { DecimalField } from "../../shared/editing/bound-fields";
import { ChoiceField } from "../../shared/editing/picked-fields";
import { RowsField } from "../../shared/editing/rows-field";
import { AttributeField } from "../parts/attribute-fields";
import { FunctionField } from "../parts/function-field";
import { QualifiersEditor } from "../parts/qualifiers-editor";

export const STEP_TYPES = {
  constant: "Constant",
  listPrice: "List Price",
  attribute: "Attribute",
  factorList: "Factor List",
  function: "Function",
};

const blankFactor = (): Factor => ({ factor: "", qualifiers: [] });

export function blankStep(step: number, type: Step["type"]): Step {
  switch (type) {
    case "constant":
      return { step, type, value: "" };
    case "listPrice":
      return { step, type };
    case "attribute":
      return { step, type, attribute: "" };
    case "factorList":
      return { step, type, factors: [blankFactor()] };
    case "function":
      return { step, type, function: "" };
  }
}

function StepValue({ of }: { of: Binding<Step> }): ReactNode {
  const { form } = of;

  switch (form.type) {
    case "constant":
      return <DecimalField of={{ ...of, form }} name="value" label="Value" />;
    case "attribute":
      return (
        <AttributeField
          of={{ ...of, form }}
          name="attribute"
          label="Attribute"
          suits={({ type }, link) => type === "number" && link.method !== "runtime"}
        />
      );
    case "function":
      return <FunctionField of={{ ...of, form }} name="function" label="Function" />;
    case "listPrice":
      return <p className="mt-7 text-xs text-muted">The price on the list’s line, for one unit.</p>;
    case "factorList":
      return (
        <p className="mt-7 text-xs text-muted">
          The step gives the first factor whose qualifiers the order passes.
        </p>
      );
  }
}

export function StepFields({ of }: { of: PartBinding<Step> }): ReactNode {
  const step = of.form;

  return (
    <div className="space-y-3">
      <div className="grid grid-cols-[auto_8rem_1fr] items-start gap-3">
        <span className="mt-6.5 grid size-6 place-items-center rounded-full bg-accent-soft text-xs font-semibold text-accent">
          <span className="sr-only">Step </span>
          {step.step}
        </span>
        <ChoiceField
          of={of}
          name="type"
          label="Step Type"
          options={STEP_TYPES}
          onChange={(type) => of.replace(blankStep(step.step, type))}
        />
        <StepValue of={of} />
      </div>

      {step.type === "factorList" && (
        <RowsField
          of={partOf({ ...of, form: step }, "factors")}
          noun="factor"
          blank={blankFactor}
          framed
        >
          {(factor) => (
            <div className="@container space-y-2">
              <DecimalField
                of={factor}
                name="factor"
                label="Factor"
                hint={
                  factor.form.qualifiers.length === 0 &&
                  "A factor without qualifiers always applies."
                }
                className="w-56"
              />
              <QualifiersEditor of={factor} />
            </div>
          )}
        </RowsField>
      )}
    </div>
  );
}
