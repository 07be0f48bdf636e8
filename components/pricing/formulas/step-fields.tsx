"use client";

import type { ReactNode } from "react";
import type { Factor, Step } from "@/lib/engine/model/pricing/formulas";
import { RowList } from "../../shared/editing/row-list";
import { Field } from "../../ui/field";
import { DecimalInput } from "../../ui/number-input";
import { Choice } from "../../ui/picker";
import { below, type ErrorAt } from "../parts/attribute-options";
import { AttributePicker } from "../parts/attribute-picker";
import { FunctionPicker } from "../parts/function-picker";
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

interface StepFieldsProps {
  step: Step;
  errorAt: ErrorAt;
  onChange: (step: Step) => void;
}

function StepValue({ step, errorAt, onChange }: StepFieldsProps): ReactNode {
  switch (step.type) {
    case "constant":
      return (
        <Field label="Value" error={errorAt("value")}>
          <DecimalInput value={step.value} onChange={(value) => onChange({ ...step, value })} />
        </Field>
      );
    case "attribute":
      return (
        <Field label="Attribute" error={errorAt("attribute")}>
          <AttributePicker
            value={step.attribute}
            suits={({ type }, link) => type === "number" && link.method !== "runtime"}
            onChange={(attribute) => onChange({ ...step, attribute })}
          />
        </Field>
      );
    case "function":
      return (
        <Field label="Function" error={errorAt("function")}>
          <FunctionPicker
            value={step.function}
            onChange={(code) => onChange({ ...step, function: code })}
          />
        </Field>
      );
    case "listPrice":
      return <p className="mt-7 text-xs text-muted">The price on the list’s line, for one unit.</p>;
    case "factorList":
      return <p className="mt-7 text-xs text-muted">The first factor whose qualifiers pass.</p>;
  }
}

export function StepFields(props: StepFieldsProps): ReactNode {
  const { step, errorAt, onChange } = props;

  return (
    <div className="space-y-3">
      <div className="grid grid-cols-[auto_8rem_1fr] items-start gap-3">
        <span className="mt-6.5 grid size-6 place-items-center rounded-full bg-accent-soft text-xs font-semibold text-accent">
          <span className="sr-only">Step </span>
          {step.step}
        </span>
        <Field label="Step Type">
          <Choice
            value={step.type}
            options={STEP_TYPES}
            onChange={(type) => onChange(blankStep(step.step, type))}
          />
        </Field>
        <StepValue {...props} />
      </div>

      {step.type === "factorList" && (
        <RowList
          noun="factor"
          framed
          rows={step.factors}
          blank={blankFactor}
          error={errorAt("factors")}
          onChange={(factors) => onChange({ ...step, factors })}
        >
          {({ factor, qualifiers }, change, index) => (
            <div className="@container space-y-2">
              <Field
                label="Factor"
                error={errorAt(`factors[${index}].factor`)}
                hint={qualifiers.length === 0 && "Without qualifiers it always holds."}
                className="w-56"
              >
                <DecimalInput value={factor} onChange={(text) => change({ factor: text })} />
              </Field>
              <QualifiersEditor
                qualifiers={qualifiers}
                errorAt={below(errorAt, `factors[${index}]`)}
                onChange={(next) => change({ qualifiers: next })}
              />
            </div>
          )}
        </RowList>
      )}
    </div>
  );
}
