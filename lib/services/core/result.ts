import { ProblemError, type Problem, type ProblemCode } from "@/lib/engine/model/problems";

export type RefusalCode =
  | ProblemCode
  | "CHECK_FAILED"
  | "CONFLICT"
  | "DUPLICATE_NAME"
  | "FORBIDDEN"
  | "IN_USE"
  | "KEY_REUSED"
  | "NO_ANSWER"
  | "NOT_APPROVED"
  | "NOT_AVAILABLE"
  | "NOT_FOUND"
  | "NOT_MAPPED"
  | "NOTHING_TO_GENERATE"
  | "SCENARIO_FAILED"
  | "SEEDED"
  | "STORAGE_FAILED"
  | "TOO_LARGE"
  | "UNAUTHENTICATED"
  | "UNKNOWN_ENCODING";

/** Its `path` names a field of the input, or is empty for the input as a whole. */
export type ServiceProblem = Problem<RefusalCode>;

/** What someone else made of a row meanwhile. Saving again with this version overwrites it. */
export interface Conflict {
  /** Absent if they deleted it. */
  version?: number;
  theirs?: string;
}

export interface Failure {
  ok: false;
  problems: ServiceProblem[];
  conflict?: Conflict;
}

export type Result<Value> = { ok: true; value: Value } | Failure;

/** Thrown inside a service to roll its transaction back. The caller gets it as a `Failure`. */
export class Refusal extends Error {
  constructor(
    readonly problems: ServiceProblem[],
    readonly conflict?: Conflict,
  ) {
    super(problems[0]?.text);
  }
}

export function refuse(code: RefusalCode, path: string, text: string): never {
  throw new Refusal([{ code, path, text }]);
}

/** Runs `work`, and gives a refusal that it throws as a failure. */
export function toResult<Value>(work: () => Value): Result<Value> {
  try {
    return { ok: true, value: work() };
  } catch (error) {
    if (error instanceof ProblemError) return { ok: false, problems: error.problems };
    if (!(error instanceof Refusal)) throw error;

    return { ok: false, problems: error.problems, conflict: error.conflict };
  }
}

/** A service's value, or else its refusal thrown again. */
export function valueOrThrow<Value>(result: Result<Value>): Value {
  if (!result.ok) throw new Refusal(result.problems);
  return result.value;
}
