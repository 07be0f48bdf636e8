import { VALUE_TYPES, type Typed, type ValueType } from "./values";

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
  /** Whether its operand is a piece of a text or key, and not a value of the attribute's type. */
  takesPiece?: true;
  /** The same verdict as JavaScript, on a value that is null or of the right type. */
  write?: (actual: string, operands: string[]) => string;
}

function comparison(
  wording: string,
  dateWording: string,
  sign: string,
  compare: (actual: Present, operand: Present) => boolean,
): Operator {
  return {
    wording,
    dateWording,
    operand: "one",
    types: ["number", "date", "text", "reference"],
    holds: (actual, [operand]) => operand !== undefined && compare(actual, operand),
    write: (actual, [operand]) => `${actual} !== null && ${actual} ${sign} ${operand}`,
  };
}

function textSearch(wording: string, method: "startsWith" | "includes"): Operator {
  const fold = (value: Present | undefined): string => String(value).toLowerCase();

  return {
    wording,
    operand: "one",
    types: ["text", "reference"],
    takesPiece: true,
    holds: (actual, [piece]) => fold(actual)[method](fold(piece)),
  };
}

const among: Required<Pick<Operator, "holds" | "write">> = {
  holds: (actual, operands) => operands.includes(actual),
  write: (actual, operands) => `(${operands.map((each) => `${actual} === ${each}`).join(" || ")})`,
};

const notAmong: Pick<Operator, "holds" | "write"> = {
  holds: (actual, operands) => !operands.includes(actual),
  write: (actual, operands) => `${actual} !== null && !${among.write(actual, operands)}`,
};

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
  "startsWith",
  "contains",
  "isEmpty",
  "isNotEmpty",
] as const;

export type OperatorCode = (typeof OPERATOR_CODES)[number];

export const OPERATORS: Record<OperatorCode, Operator> = {
  "=": { wording: "is", operand: "one", types, ...among },
  "!=": { wording: "is not", operand: "one", types, ...notAmong },
  "<": comparison("is less than", "is before", "<", (a, b) => a < b),
  "<=": comparison("is at most", "is on or before", "<=", (a, b) => a <= b),
  ">": comparison("is greater than", "is after", ">", (a, b) => a > b),
  ">=": comparison("is at least", "is on or after", ">=", (a, b) => a >= b),
  in: { wording: "is one of", operand: "list", types, ...among },
  notIn: { wording: "is none of", operand: "list", types, ...notAmong },
  startsWith: textSearch("starts with", "startsWith"),
  contains: textSearch("contains", "includes"),
  isEmpty: {
    wording: "is empty",
    operand: "none",
    types,
    holds: () => false,
    holdsWhenEmpty: true,
    write: (actual) => `${actual} === null`,
  },
  isNotEmpty: {
    wording: "is not empty",
    operand: "none",
    types,
    holds: () => true,
    write: (actual) => `${actual} !== null`,
  },
};

/** The type of what an attribute is tested against. */
export function operandType(code: OperatorCode, tested: Typed): Typed {
  return OPERATORS[code].takesPiece ? { type: "text" } : tested;
}

export function operatorWording(code: OperatorCode, type: ValueType | undefined): string {
  const { wording, dateWording = wording } = OPERATORS[code];
  return type === "date" ? dateWording : wording;
}
