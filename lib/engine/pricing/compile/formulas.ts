import { checkCodes } from "../../model/check-codes";
import { repeats } from "../../model/collections";
import { ZERO } from "../../model/decimal";
import type { AttributeCatalog } from "../../model/pricing/catalog";
import type { Formula, Step } from "../../model/pricing/formulas";
import type { Report } from "../../model/problems";
import { parseArithmetic, type Arithmetic } from "../formulas/parse";
import { checkQualifiers, findNumberAttribute } from "./check-parts";

export interface CompiledFormula extends Formula {
  arithmetic: Arithmetic;
}

function checkStep(attributes: AttributeCatalog, step: Step, report: Report): void {
  if (step.type === "attribute")
    findNumberAttribute(attributes, step.attribute, report.at("attribute"));
  if (step.type !== "factorList") return;

  if (step.factors.length === 0)
    report.at("factors").add("INVALID_VALUE", "Add at least one factor.");
  step.factors.forEach(({ qualifiers }, index) =>
    checkQualifiers(attributes, qualifiers, report.at("factors", index)),
  );
}

export function compileFormulas(
  formulas: Formula[],
  attributes: AttributeCatalog,
  report: Report,
): CompiledFormula[] {
  checkCodes(formulas, report);

  return formulas.map((formula, index) => {
    const here = report.at(index);
    const { steps, expression } = formula;

    steps.forEach((step, position) => checkStep(attributes, step, here.at("steps", position)));

    for (const repeat of repeats(steps, ({ step }) => String(step))) {
      here
        .at("steps", repeat.index, "step")
        .add("DUPLICATE_CODE", `There are two steps ${repeat.item.step}.`);
    }

    // One that does not parse is reported, and still listed so that its users are not.
    const numbers = steps.map(({ step }) => step);
    return {
      ...formula,
      arithmetic: parseArithmetic(expression, numbers, here.at("expression")) ?? (() => ZERO),
    };
  });
}
