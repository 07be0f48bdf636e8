import jsep from "jsep";
import type { Context } from "../../context";
import type { Report } from "../../problems";
import { SourceFailure } from "../../sandbox";
import { isDay, type Value } from "../../values";
import { add, ExpressionError, FUNCTIONS, VARIABLES, type Term } from "./terms";

export interface Expression {
  type: Term["type"];
  evaluate: (context: Context) => Value;
}

const LONGEST_EXPRESSION = 200;
const HELP = "Use SYSDATE, USER, + and - days, TRUNC, ADD_MONTHS, LAST_DAY or NEXT_DAY.";

function literal({ value, raw }: jsep.Literal): Term {
  if (typeof value === "string") return { type: "text", get: () => value, literal: value };
  if (typeof value === "number" && Number.isSafeInteger(value)) {
    return { type: "number", get: () => value };
  }
  throw new ExpressionError(`${raw} is not a whole number. Dates here are whole days.`);
}

function variable({ name }: jsep.Identifier): Term {
  const term = VARIABLES.get(name.toUpperCase());
  if (!term) throw new ExpressionError(`${name} is not a system variable. ${HELP}`);
  return term;
}

function call(node: jsep.CallExpression): Term {
  const name = node.callee.type === "Identifier" ? String(node.callee.name) : "That";
  const definition = FUNCTIONS.get(name.toUpperCase());
  if (!definition) throw new ExpressionError(`${name} is not a known function. ${HELP}`);

  const [day, second, ...extra] = node.arguments.map(toTerm);
  const term = day?.type === "date" && extra.length === 0 && definition.build(day.get, second);
  if (!term) throw new ExpressionError(`Write it as ${definition.usage}.`);
  return term;
}

function signOf(operator: string): 1 | -1 {
  if (operator === "+") return 1;
  if (operator === "-") return -1;
  throw new ExpressionError(`${operator} cannot be used here. ${HELP}`);
}

function toTerm(expression: jsep.Expression): Term {
  const node = expression as jsep.CoreExpression;

  switch (node.type) {
    case "Literal":
      return literal(node);
    case "Identifier":
      return variable(node);
    case "CallExpression":
      return call(node);
    case "UnaryExpression":
      return add({ type: "number", get: () => 0 }, toTerm(node.argument), signOf(node.operator));
    case "BinaryExpression":
      return add(toTerm(node.left), toTerm(node.right), signOf(node.operator));
    default:
      throw new ExpressionError(`This is not a system variable expression. ${HELP}`);
  }
}

function syntaxTree(text: string): jsep.Expression {
  if (!text.trim()) throw new ExpressionError("Enter an expression, such as SYSDATE + 30.");
  if (text.length > LONGEST_EXPRESSION) {
    throw new ExpressionError(`Shorten the expression to ${LONGEST_EXPRESSION} characters.`);
  }

  try {
    return jsep(text);
  } catch (error) {
    throw new ExpressionError(`${(error as Error).message}. ${HELP}`);
  }
}

function evaluate(term: Term, context: Context): Value {
  try {
    if (term.type !== "date") return term.get(context);

    const day = term.get(context).toString();
    if (isDay(day)) return day;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw new SourceFailure("The date falls outside the years 0 to 9999.");
}

/** Reads an expression into terms. Nothing in it is ever run as code. */
export function parseExpression(text: string, report: Report): Expression | undefined {
  try {
    const term = toTerm(syntaxTree(text));
    return { type: term.type, evaluate: (context) => evaluate(term, context) };
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    return report.add("INVALID_EXPRESSION", error.message);
  }
}
