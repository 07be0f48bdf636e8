"use client";

import { Sigma } from "lucide-react";
import type { ReactNode } from "react";
import { saveFormulaAction } from "@/lib/actions/pricing";
import type { Formula, Step } from "@/lib/engine/model/pricing/formulas";
import { attributeName } from "@/lib/engine/model/pricing/wording";
import type { FormulasScreen } from "@/lib/services/pricing/setup/queries";
import { useWords, type ClientWords } from "../../shared/catalog/catalog-context";
import { EditorForm } from "../../shared/editing/editor-form";
import { MasterDetail } from "../../shared/editing/master-detail";
import { NameFields } from "../../shared/editing/name-fields";
import { RowList } from "../../shared/editing/row-list";
import { useNamedEditor } from "../../shared/editing/use-named-editor";
import { useSelection } from "../../shared/editing/use-selection";
import { WhereUsed } from "../../shared/editing/uses-list";
import { Page } from "../../shell/page";
import { Field } from "../../ui/field";
import { TextInput } from "../../ui/input";
import { Part } from "../../ui/panel";
import { below } from "../parts/attribute-options";
import { blankStep, STEP_TYPES, StepFields } from "./step-fields";

type FormulaForm = Omit<Formula, "code" | "sample">;

const BLANK: FormulaForm = {
  name: "",
  description: "",
  expression: "1 * 2",
  steps: [blankStep(1, "listPrice"), blankStep(2, "constant")],
};
const formOf = ({ name, description, expression, steps }: FormulaForm): FormulaForm => ({
  name,
  description,
  expression,
  steps,
});

function stepText(words: ClientWords, step: Step | undefined): string {
  if (!step) return "(no such step)";
  if (step.type === "constant") return step.value || "…";
  if (step.type === "attribute") return `[${attributeName(words, step.attribute) || "…"}]`;
  return `[${step.type === "function" ? (words.catalog.functions.get(step.function)?.name ?? "…") : STEP_TYPES[step.type]}]`;
}

export function FormulasView({ formulas }: FormulasScreen): ReactNode {
  const words = useWords();
  const selection = useSelection(formulas, (each) => each.code);
  const editor = useNamedEditor<FormulaForm>(selection, {
    blank: BLANK,
    formOf,
    save: saveFormulaAction,
  });

  const { form, change, errorAt } = editor;
  const { steps } = form;
  const readBack = form.expression.replace(/[\d.]+/g, (number) =>
    stepText(
      words,
      steps.find(({ step }) => step === Number(number)),
    ),
  );

  return (
    <Page title="Formulas">
      <MasterDetail
        title="Formulas"
        noun="formula"
        empty={{
          icon: Sigma,
          hint: "A formula works out a price or a discount from attributes, factors and the list price.",
        }}
        rows={formulas}
        selection={selection}
        summaryOf={(each) => each.description || each.expression}
      >
        <EditorForm editor={editor} onCancel={() => selection.settle()}>
          <NameFields editor={editor} />

          <div className="space-y-2">
            <Field
              label="Formula"
              error={errorAt("expression")}
              hint="Numbers are step numbers. Use + - * /, brackets, LEAST, GREATEST, ABS and ROUND. An empty step fails the line, unless NVL(1, 2) gives it a stand-in."
            >
              <TextInput
                value={form.expression}
                spellCheck={false}
                className="font-mono"
                onChange={(expression) => change({ expression })}
              />
            </Field>

            <p className="rounded-md bg-accent-soft px-3 py-2">
              <span className="text-muted">Reads as</span> {readBack}
            </p>
          </div>

          <Part title="Steps">
            <RowList
              noun="step"
              framed
              rows={steps}
              blank={() => blankStep(Math.max(0, ...steps.map(({ step }) => step)) + 1, "constant")}
              onChange={(next) => change({ steps: next })}
            >
              {(step, _, index) => (
                <StepFields
                  step={step}
                  errorAt={below(errorAt, `steps[${index}]`)}
                  onChange={(next) => change({ steps: steps.with(index, next) })}
                />
              )}
            </RowList>
          </Part>

          {selection.row && (
            <WhereUsed uses={selection.row.uses}>
              Nothing uses it yet. Give it to a price list line or a modifier.
            </WhereUsed>
          )}
        </EditorForm>
      </MasterDetail>
    </Page>
  );
}
