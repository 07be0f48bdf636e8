import { STATUS_CODES } from "node:http";
import { storageTrouble } from "@/db/trouble";
import { ProblemError } from "@/lib/engine/model/problems";
import { logError } from "@/lib/services/core/log";
import { Refusal, type RefusalCode, type ServiceProblem } from "@/lib/services/core/result";
import { storageFailure } from "@/lib/services/core/storage-failure";
import { jsonReply, toResponse, type Reply } from "./reply";

/** An RFC 9457 problem document. */
export interface ProblemDocument {
  type: string;
  title: string;
  status: number;
  detail: string;
  problems: ServiceProblem[];
  /** From promising, as Call_ATP has it. */
  return_status?: "E" | "U";
}

const STATUSES: Partial<Record<RefusalCode, number>> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  TOO_LARGE: 413,
  UNKNOWN_ENCODING: 415,
  KEY_REUSED: 422,
  STORAGE_FAILED: 503,
};

const MOST_PROBLEMS = 100;

/** A path or a text may repeat what was sent, which can be of any length. */
const shortened = (text: string): string => (text.length > 1000 ? `${text.slice(0, 1000)}…` : text);

export function problemDocument(
  status: number,
  detail: string,
  problems: ServiceProblem[] = [],
): ProblemDocument {
  return {
    type: "about:blank",
    title: STATUS_CODES[status] ?? "Error",
    status,
    detail: shortened(detail),
    problems,
  };
}

export function problemOf(all: ServiceProblem[], status?: number): ProblemDocument {
  const problems = all
    .slice(0, MOST_PROBLEMS)
    .map(({ code, path, text }) => ({ code, path: shortened(path), text: shortened(text) }));
  const { code = "INVALID_VALUE", path = "", text = "" } = problems[0] ?? {};
  const others = all.length > 1 ? ` (and ${all.length - 1} more)` : "";

  return problemDocument(
    status ?? STATUSES[code] ?? 400,
    `${path && `${path}: `}${text}${others}`,
    problems,
  );
}

export function problemReply(problem: ProblemDocument, headers?: Reply["headers"]): Reply {
  const isEncoding = problem.problems[0]?.code === "UNKNOWN_ENCODING";

  return jsonReply(
    problem,
    {
      "content-type": "application/problem+json",
      ...(isEncoding && { "accept-encoding": "gzip" }),
      ...headers,
    },
    problem.status,
  );
}

export const problemResponse = (problem: ProblemDocument): Response =>
  toResponse(problemReply(problem));

/** Whatever went wrong, as a problem document. The cause of a fault goes to the log only. */
export function problemOfError(error: unknown): ProblemDocument {
  if (error instanceof Refusal || error instanceof ProblemError) return problemOf(error.problems);
  if (storageTrouble(error)) return problemOf(storageFailure(error).problems);

  logError(error);
  return problemDocument(
    500,
    "Orderwright failed, and nothing was committed. Its log has the cause.",
  );
}

export const errorResponse = (error: unknown): Response => problemResponse(problemOfError(error));
