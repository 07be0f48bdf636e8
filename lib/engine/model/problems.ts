import { z } from "zod";

export type ProblemCode =
  | "BILL_CYCLE"
  | "DEPENDENCY_CYCLE"
  | "DUPLICATE_CODE"
  | "DUPLICATE_COLUMN"
  | "DUPLICATE_DEPENDENCY"
  | "DUPLICATE_PRECEDENCE"
  | "DUPLICATE_REQUEST_TYPE"
  | "INVALID_EXPRESSION"
  | "INVALID_FUNCTION"
  | "INVALID_VALUE"
  | "LOCKED_VALUE"
  | "NO_STORE"
  | "NOT_DEFAULTABLE"
  | "NOT_IN_CONDITIONS"
  | "SOURCING_CYCLE"
  | "TOO_MUCH_WORK"
  | "TYPE_MISMATCH"
  | "UNEXPECTED"
  | "UNKNOWN_ATP_RULE"
  | "UNKNOWN_ATTRIBUTE"
  | "UNKNOWN_CALENDAR"
  | "UNKNOWN_CONDITION"
  | "UNKNOWN_DOCUMENT_TYPE"
  | "UNKNOWN_ENTITY"
  | "UNKNOWN_FORMULA"
  | "UNKNOWN_FUNCTION"
  | "UNKNOWN_LOOKUP_TABLE"
  | "UNKNOWN_OBJECT"
  | "UNKNOWN_PRICE_LIST"
  | "UNKNOWN_PROFILE"
  | "UNKNOWN_QUALIFIER_GROUP"
  | "UNKNOWN_REQUEST_TYPE"
  | "UNKNOWN_RESOURCE"
  | "UNKNOWN_SUPPLIER"
  | "UNKNOWN_TRANSACTION_ENTITY"
  | "UNKNOWN_VALUE_SET";

/** One thing that is wrong with a setup or a request. */
export interface Problem<Code extends string = ProblemCode> {
  code: Code;
  /** Where it is, as in `rules[3].sources[0].value`. */
  path: string;
  text: string;
}

/** Thrown for a bad setup or request, with everything that is wrong with it. */
export class ProblemError extends Error {
  override readonly name = "ProblemError";

  constructor(readonly problems: Problem[]) {
    const others = problems.length > 1 ? ` (and ${problems.length - 1} more in problems)` : "";
    super(`${problems[0]?.text}${others}`);
  }
}

export function joinPath(path: string, steps: readonly PropertyKey[]): string {
  return steps.reduce<string>((joined, step) => {
    if (typeof step === "number") return `${joined}[${step}]`;
    return joined ? `${joined}.${String(step)}` : String(step);
  }, path);
}

/** Collects problems while a check walks down a document, so that all are told at once. */
export class Report {
  constructor(
    readonly problems: Problem[] = [],
    private readonly above?: Report,
    private readonly steps: PropertyKey[] = [],
  ) {}

  // Spelled out only when there is a problem, which is seldom.
  private get path(): string {
    return joinPath(this.above?.path ?? "", this.steps);
  }

  at(...steps: PropertyKey[]): Report {
    return new Report(this.problems, this, steps);
  }

  /** Returns nothing, so that a failed look-up can report and give up in one line. */
  add(code: ProblemCode, text: string): undefined {
    this.problems.push({ code, path: this.path, text });
  }

  throwIfAny(): void {
    if (this.problems.length > 0) throw new ProblemError(this.problems);
  }
}

const MOST_KEYS_TOLD = 16;

const plainWords: z.core.$ZodErrorMap = (issue) => {
  if (issue.code === "unrecognized_keys") {
    const known = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : [];
    const choice =
      known.length > 0 && known.length <= MOST_KEYS_TOLD ? `: it takes ${known.join(", ")}` : "";

    return `Nothing here is called ${issue.keys.join(" or ")}. Check the spelling${choice}.`;
  }
  return issue.code === "invalid_type" && issue.input === undefined
    ? "This is required."
    : undefined;
};

/** The parsed input, or a `ProblemError` with one problem for each thing the schema refuses. */
export function parse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input, { error: plainWords });
  if (parsed.success) return parsed.data;

  throw new ProblemError(
    parsed.error.issues.map(({ path, message }) => ({
      code: "INVALID_VALUE",
      path: joinPath("", path),
      text: message,
    })),
  );
}

/** What a problem's path leads to in a document. */
export function valueAtPath(document: unknown, path: string): unknown {
  const steps = path.split(/[.[\]]+/).filter(Boolean);
  return steps.reduce((at, step) => (at as Record<string, unknown> | undefined)?.[step], document);
}

/** As `parse`, for a schema that every call meets. Zod generates code for it on first use. */
export function quickParser<Schema extends z.ZodType>(
  schema: Schema,
): (input: unknown) => z.output<Schema> {
  let compiled: Schema | undefined;

  return (input) => (compiled ??= z.compile(schema)).safeParse(input).data ?? parse(schema, input);
}
