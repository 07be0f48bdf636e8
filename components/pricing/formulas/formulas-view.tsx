"use client";

import { Sigma } from "lucide-react";
import type { ReactNode } from "react";
import { saveFormulaAction } from "@/lib/actions/pricing";
import type { Formula, Step } from "@/lib/engine/model/pricing/formulas";
import { attributeName } from "@/lib/engine/model/pricing/wording";
import type { FormulasScreen } from "@/lib/services/pricing/setup/queries";
import { useWords, type ClientWords } from "../../shared/catalog/catalog-context";
import { partOf } from "../../shared/editing/binding";
import { TextField } from "../../shared/editing/bound-fields";
import { MasterDetail } from "../../shared/editing/master-detail";
import { NameFields } from "../../shared/editing/name-fields";
import { RowsField } from "../../shared/editing/rows-field";
import type { Blank } from "../../shared/editing/starting-form";
import { useNamedEditor } from "../../shared/editing/use-named-editor";
import { useSelection } from "../../shared/editing/use-selection";
import { Page } from "../../shell/page";
import { Part } from "../../ui/panel";
import { blankStep, STEP_TYPES, StepFields } from "./step-fields";

type FormulaForm = Omit<Formula, "code" | "sample">;

const BLANK: Blank<FormulaForm> = {
  name: "",
  description: "",
  expression: "1 * 2",
  steps: [blankStep(1, "listPrice"), blankStep(2, "constant")],
};

function stepText(words: ClientWords, step: Step | undefined): string {
  if (!step) return "(no such step)";
  if (step.type === "constant") return step.value || "…";
  if (step.type === "attribute") return `[${attributeName(words, step.attribute) || "…"}]`;
  return `[${step.type === "function" ? (words.catalog.functions.get(step.function)?.name ?? "…") : STEP_TYPES[step.type]}]`;
}

export function FormulasView({ formulas }: FormulasScreen): ReactNode {
  const words = useWords();
  const selection = useSelection(formulas, (each) => each.code);
  const editor = useNamedEditor<FormulaForm>(selection, { blank: BLANK, save: saveFormulaAction });

  const { steps, expression } = editor.form;
  const readBack = expression.replace(/[\d.]+/g, (number) =>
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
        editor={editor}
        unusedNote="Nothing uses it yet. Give it to a price list line or a modifier."
      >
        {" "}
        <NameFields editor={editor} />
        <div className="space-y-2">
          <TextField
            of={editor}
            name="expression"
            label="Formula"
            hint="Numbers are step numbers: 1 * 2 is step 1 times step 2. Use + - * /, brackets, LEAST, GREATEST, ABS and ROUND. If a step is empty, the line gets no price. NVL(1, 2) uses step 2 when step 1 is empty."
            input={{ spellCheck: false, className: "font-mono" }}
          />

          <p className="rounded-md bg-accent-soft px-3 py-2">
            <span className="text-muted">Reads as</span> {readBack}
          </p>
        </div>
        <Part title="Steps">
          <RowsField
            of={partOf(editor, "steps")}
            noun="step"
            framed
            blank={() => blankStep(Math.max(0, ...steps.map(({ step }) => step)) + 1, "constant")}
          >
            {(step) => <StepFields of={step} />}
          </RowsField>
        </Part>
      </MasterDetail>
    </Page>
  );
}
