import { Decimal, toText } from "../../model/decimal";
import type { Step } from "../../model/pricing/formulas";
import { decimalSchema } from "../../model/pricing/shapes";
import { attributeName } from "../../model/pricing/wording";
import { SourceFailure } from "../../model/sandbox";
import { isEmpty, quote } from "../../model/values";
import { callFunction } from "../call-function";
import { checkQualifiers } from "../eligibility";
import { attributeValues, valuesOf } from "../facts";
import { pricingProfile, situationOf, type Line, type Run } from "../order";
import { LineFailure, type FormulaTrace } from "../result";
import { ArithmeticError, isAmount, type Operand } from "./parse";

function toAmount(raw: unknown): Decimal | undefined {
  if (isEmpty(raw)) return undefined;
  if (Number.isFinite(raw) || decimalSchema.safeParse(raw).success)
    return Decimal(String(raw).trim());
  throw new SourceFailure(`It gave ${quote(raw)}, which is not a number.`);
}

function stepValue(
  run: Run,
  line: Line,
  step: Step,
  listPrice: Decimal | undefined,
  known: Map<number, Operand>,
): Decimal | undefined {
  switch (step.type) {
    case "constant":
      return Decimal(step.value);
    case "listPrice":
      return listPrice;
    case "attribute":
      return toAmount(valuesOf(line.facts, step.attribute)[0]);
    case "factorList": {
      const situation = situationOf(run, line);
      return toAmount(
        step.factors.find(({ qualifiers }) => "matched" in checkQualifiers(situation, qualifiers))
          ?.factor,
      );
    }
    case "function": {
      const extras = {
        listPrice: listPrice?.toNumber() ?? null,
        attributes: attributeValues(line.facts),
        steps: Object.fromEntries(
          [...known].map(([number, value]) => [number, isAmount(value) ? value.toNumber() : null]),
        ),
      };
      return toAmount(callFunction(run, line, { code: step.function, extras }));
    }
  }
}

function stepName({ words }: Run, step: Step | undefined): string {
  if (step?.type === "attribute") return attributeName(words, step.attribute);
  if (step?.type === "function")
    return words.catalog.functions.get(step.function)?.name ?? step.function;
  return { constant: "Constant", listPrice: "List Price", factorList: "Factor List" }[
    step?.type ?? "constant"
  ];
}

/** A formula's value for a line. A step is worked out only if it is needed, and only once. */
export function evaluateFormula(
  run: Run,
  line: Line,
  code: string,
  listPrice: Decimal | undefined,
): Decimal {
  const formula = run.pricing.book.formulas.get(code);
  if (!formula) throw new LineFailure("FORMULA_FAILED", `There is no formula ${quote(code)}.`);

  const { name, expression, steps } = formula;
  const trace: FormulaTrace = { name, expression, steps: [], result: null };
  const known = new Map<number, Operand>();

  const stepAt = (number: number): Step | undefined => steps.find(({ step }) => step === number);
  const failure = (cause: string): LineFailure =>
    new LineFailure("FORMULA_FAILED", `The formula ${name} failed. ${cause}`);
  const label = (number: number): string => `Step ${number}, ${stepName(run, stepAt(number))},`;

  function workOut(number: number): Operand {
    const step = stepAt(number);

    try {
      const value = step && stepValue(run, line, step, listPrice, known);
      trace.steps.push({
        step: number,
        text: stepName(run, step),
        value: value ? toText(value) : null,
      });

      known.set(number, value ?? { emptyStep: number });
      return value ?? { emptyStep: number };
    } catch (error) {
      throw error instanceof SourceFailure
        ? failure(`${label(number)} failed. ${error.message}`)
        : error;
    }
  }

  if (pricingProfile(run, "formulaSteps") !== false) line.formulas.push(trace);

  try {
    const result = formula.arithmetic((number) => known.get(number) ?? workOut(number));
    if (!isAmount(result)) throw failure(`${label(result.emptyStep)} is empty.`);

    trace.result = toText(result);
    return result;
  } catch (error) {
    throw error instanceof ArithmeticError ? failure(error.message) : error;
  }
}
