import { VALUE_TYPES, type ValueType } from "./values";

type Present = string | number | boolean;

export interface Operator {
  /** Completes a sentence that starts with the attribute's name. */
  wording: string;
  dateWording?: string;
  operand: "none" | "one" | "list";
  types: readonly ValueType[];
  /** The verdict on a value that is not empty. `operands` holds as many as the operator takes. */
  holds: (actual: Present, operands: Present[]) => boolean;
  holdsWhenEmpty?: true;
}

function comparison(
  wording: string,
  dateWording: string,
  compare: (actual: Present, operand: Present) => boolean,
): Operator {
  return {
    wording,
    dateWording,
    operand: "one",
    types: ["number", "date", "text", "reference"],
    holds: (actual, [operand]) => operand !== undefined && compare(actual, operand),
  };
}

const isAmong: Operator["holds"] = (actual, operands) => operands.includes(actual);
const isNotAmong: Operator["holds"] = (actual, operands) => !operands.includes(actual);
const types = VALUE_TYPES;

export const OPERATOR_CODES = [
  "=",
  "!=",
  "<",
  "<=",
  ">",
  ">=",
  "in",
  "notIn",
  "isEmpty",
  "isNotEmpty",
] as const;

export type OperatorCode = (typeof OPERATOR_CODES)[number];

export const OPERATORS: Record<OperatorCode, Operator> = {
  "=": { wording: "is", operand: "one", types, holds: isAmong },
  "!=": { wording: "is not", operand: "one", types, holds: isNotAmong },
  "<": comparison("is less than", "is before", (a, b) => a < b),
  "<=": comparison("is at most", "is on or before", (a, b) => a <= b),
  ">": comparison("is greater than", "is after", (a, b) => a > b),
  ">=": comparison("is at least", "is on or after", (a, b) => a >= b),
  in: { wording: "is one of", operand: "list", types, holds: isAmong },
  notIn: { wording: "is none of", operand: "list", types, holds: isNotAmong },
  isEmpty: {
    wording: "is empty",
    operand: "none",
    types,
    holds: () => false,
    holdsWhenEmpty: true,
  },
  isNotEmpty: { wording: "is not empty", operand: "none", types, holds: () => true },
};

export function operatorWording(code: OperatorCode, type: ValueType | undefined): string {
  const { wording, dateWording = wording } = OPERATORS[code];
  return type === "date" ? dateWording : wording;
}
