import jsep from "jsep";
import type { Report } from "../../model/problems";
import { Decimal, greatest, least, round, ZERO } from "../../model/decimal";

/** A value, or else the number of the step that was empty and so left no value. */
export type Operand = Decimal | { emptyStep: number };

export type Arithmetic = (step: (number: number) => Operand) => Operand;

export class ArithmeticError extends Error {}

const LONGEST_FORMULA = 500;
const HELP = "Use step numbers, + - * /, brackets, NVL, LEAST, GREATEST, ABS and ROUND.";

export function isAmount(operand: Operand): operand is Decimal {
  return !("emptyStep" in operand);
}

function divide(a: Decimal, b: Decimal): Decimal {
  if (b.eq(ZERO)) throw new ArithmeticError("It divides by zero.");
  return a.div(b);
}

function roundTo(amount: Decimal, decimals = ZERO): Decimal {
  if (decimals.abs().gt(12)) throw new ArithmeticError("ROUND takes at most 12 decimals.");
  return round(amount, Math.trunc(decimals.toNumber()));
}

interface Operation {
  takes: [least: number, most: number];
  apply: (first: Decimal, ...rest: Decimal[]) => Decimal;
}

const binary = (apply: (a: Decimal, b: Decimal) => Decimal): Operation => ({
  takes: [2, 2],
  apply,
});
const among = (choose: (a: Decimal, b: Decimal) => Decimal): Operation => ({
  takes: [2, 20],
  apply: (...all) => all.reduce(choose),
});

const OPERATIONS = new Map<string, Operation>([
  ["+", binary((a, b) => a.plus(b))],
  ["-", binary((a, b) => a.minus(b))],
  ["*", binary((a, b) => a.times(b))],
  ["/", binary(divide)],
  ["LEAST", among(least)],
  ["GREATEST", among(greatest)],
  ["ABS", { takes: [1, 1], apply: (a) => a.abs() }],
  ["ROUND", { takes: [1, 2], apply: roundTo }],
]);

function operate(name: string, parts: Arithmetic[]): Arithmetic {
  const [first, second] = parts;

  if (name === "NVL") {
    if (!first || !second || parts.length > 2)
      throw new ArithmeticError("Write it as NVL(1, 2): step 1, or step 2 if that is empty.");

    return (step) => {
      const value = first(step);
      return isAmount(value) ? value : second(step);
    };
  }

  const operation = OPERATIONS.get(name);
  if (!operation) throw new ArithmeticError(`${name} cannot be used here. ${HELP}`);

  const [fewest, most] = operation.takes;
  if (parts.length < fewest || parts.length > most)
    throw new ArithmeticError(`${name} does not take ${parts.length} values.`);

  return (step) => {
    const operands = parts.map((part) => part(step));
    const [head = ZERO, ...tail] = operands.filter(isAmount);
    return operands.find((each) => !isAmount(each)) ?? operation.apply(head, ...tail);
  };
}

function build(expression: jsep.Expression, steps: Set<number>): Arithmetic {
  const node = expression as jsep.CoreExpression;
  const partsOf = (...nodes: jsep.Expression[]): Arithmetic[] =>
    nodes.map((each) => build(each, steps));

  switch (node.type) {
    case "Literal": {
      const number = node.value;
      if (typeof number === "number" && steps.has(number)) return (step) => step(number);
      throw new ArithmeticError(
        `There is no step ${node.raw}. Numbers here are step numbers: put a fixed amount in a step of its own.`,
      );
    }
    case "UnaryExpression":
      return operate(node.operator, [() => ZERO, ...partsOf(node.argument)]);
    case "BinaryExpression":
      return operate(node.operator, partsOf(node.left, node.right));
    case "CallExpression":
      return operate(String(node.callee.name ?? "That").toUpperCase(), partsOf(...node.arguments));
    default:
      throw new ArithmeticError(`This is not a formula. ${HELP}`);
  }
}

function syntaxTree(text: string): jsep.Expression {
  if (!text.trim())
    throw new ArithmeticError("Enter the formula, such as 1 * 2 for step 1 times step 2.");
  if (text.length > LONGEST_FORMULA)
    throw new ArithmeticError(`Shorten the formula to ${LONGEST_FORMULA} characters.`);

  try {
    return jsep(text);
  } catch (error) {
    throw new ArithmeticError(`${(error as Error).message}. ${HELP}`);
  }
}

/** Reads a formula's expression. Nothing in it is ever run as code. */
export function parseArithmetic(
  text: string,
  steps: number[],
  report: Report,
): Arithmetic | undefined {
  try {
    return build(syntaxTree(text), new Set(steps));
  } catch (error) {
    if (!(error instanceof ArithmeticError)) throw error;
    return report.add("INVALID_EXPRESSION", error.message);
  }
}
