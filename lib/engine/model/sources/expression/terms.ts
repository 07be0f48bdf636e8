import { Temporal } from "temporal-polyfill";
import type { Context } from "../../context";
import { addMonths, lastDay, nextDay, TRUNCATIONS, WEEKDAYS, type Day } from "./calendar";

type Getter<Result> = (context: Context) => Result;

/** A part of an expression, whose type is known before it is evaluated. */
export type Term =
  | { type: "date"; get: Getter<Day> }
  | { type: "number"; get: Getter<number> }
  | { type: "text"; get: Getter<string | null>; literal?: string };

export class ExpressionError extends Error {}

const date = (get: Getter<Day>): Term => ({ type: "date", get });
const number = (get: Getter<number>): Term => ({ type: "number", get });

export const VARIABLES = new Map<string, Term>([
  ["SYSDATE", date(({ today }) => Temporal.PlainDate.from(today))],
  ["USER", { type: "text", get: ({ user }) => user ?? null }],
]);

export function add(left: Term, right: Term, sign: 1 | -1): Term {
  if (left.type === "number" && right.type === "number") {
    return number((context) => left.get(context) + sign * right.get(context));
  }
  if (left.type === "date" && right.type === "number") {
    return date((context) => left.get(context).add({ days: sign * right.get(context) }));
  }
  if (left.type === "number" && right.type === "date" && sign === 1) return add(right, left, 1);
  if (left.type === "date" && right.type === "date" && sign === -1) {
    return number((context) => left.get(context).since(right.get(context)).days);
  }
  throw new ExpressionError("+ and - move a date by a number of days, as in SYSDATE + 30.");
}

function word(term: Term | undefined): string | undefined {
  return term?.type === "text" ? term.literal?.trim().toUpperCase() : undefined;
}

interface ExpressionFunction {
  usage: string;
  /** Every function takes a date first. Gives nothing if the second argument does not suit. */
  build: (day: Getter<Day>, second?: Term) => Term | undefined;
}

export const FUNCTIONS = new Map<string, ExpressionFunction>(
  Object.entries({
    TRUNC: {
      usage: "TRUNC(SYSDATE) or TRUNC(SYSDATE, 'MM'), with 'DD', 'IW', 'MM', 'Q' or 'YYYY'",
      build(day, format) {
        const truncate = TRUNCATIONS.get(format ? (word(format) ?? "") : "DD");
        return truncate && date((context) => truncate(day(context)));
      },
    },
    ADD_MONTHS: {
      usage: "ADD_MONTHS(SYSDATE, 3)",
      build: (day, months) =>
        months?.type === "number"
          ? date((context) => addMonths(day(context), months.get(context)))
          : undefined,
    },
    LAST_DAY: {
      usage: "LAST_DAY(SYSDATE)",
      build: (day, extra) => (extra ? undefined : date((context) => lastDay(day(context)))),
    },
    NEXT_DAY: {
      usage: "NEXT_DAY(SYSDATE, 'MONDAY')",
      build(day, name) {
        const start = word(name) ?? "";
        const weekday = WEEKDAYS.findIndex((each) => start.length >= 3 && each.startsWith(start));
        return weekday < 0 ? undefined : date((context) => nextDay(day(context), weekday + 1));
      },
    },
  } satisfies Record<string, ExpressionFunction>),
);
