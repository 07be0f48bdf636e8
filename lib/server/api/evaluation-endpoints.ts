import { z } from "zod";
import { parse } from "@/lib/engine/model/problems";
import { countWording } from "@/lib/engine/model/wording";
import type { PromisingResult } from "@/lib/engine/promising/result";
import { logError } from "@/lib/services/core/log";
import { refuse, valueOrThrow, type Result } from "@/lib/services/core/result";
import type { Caller } from "@/lib/services/core/service";
import {
  anyCommits,
  evaluate,
  type Answers,
  type CallOptions,
  type Evaluation,
} from "@/lib/services/evaluation/calls/evaluate";
import {
  defaulting,
  documents,
  pricing,
  promising,
} from "@/lib/services/evaluation/calls/evaluations";
import { bareKey, IDEMPOTENCY_DAYS } from "@/lib/services/evaluation/calls/idempotency";
import { liveNumber } from "@/lib/services/setup/load-live";
import { releaseNumber, type ApiRequest, type Endpoint } from "./endpoint";
import { API_LIMITS, checkWork } from "./limits";
import { problemDocument, problemOf, problemReply, type ProblemDocument } from "./problems";
import { jsonReply } from "./reply";
import {
  DEFAULTING_SCHEMAS,
  DOCUMENT_SCHEMAS,
  PRICING_SCHEMAS,
  PROMISING_SCHEMAS,
  type CallSchemas,
} from "./schemas";

const PARAMETERS: Endpoint["parameters"] = {
  release: {
    in: "query",
    description: "The number of the release to run. Left out, it is the live one.",
    integer: true,
  },
  "Idempotency-Key": {
    in: "header",
    description: `For a call that commits. Sent again within ${IDEMPOTENCY_DAYS} days, the call gets its first answer and commits nothing more. It has 1 to 255 characters, and abc and "abc" are the same key.`,
  },
};

function optionsOf({ params, headers, thread }: ApiRequest): CallOptions {
  const idempotencyKey = headers["idempotency-key"];

  if (idempotencyKey !== undefined && !/^.{1,255}$/.test(bareKey(idempotencyKey))) {
    refuse(
      "INVALID_VALUE",
      "Idempotency-Key",
      "Give a key of 1 to 255 characters, such as a UUID.",
    );
  }

  const { standIn, keepLater } = thread;
  return { release: releaseNumber(params.release, "release"), idempotencyKey, standIn, keepLater };
}

function answersTo(
  caller: Caller,
  evaluation: Evaluation<object>,
  request: ApiRequest,
  batch?: unknown[],
): Answers<object> {
  const requests = batch ?? [request.body];
  const { isLarge } = checkWork(requests, batch && "requests");
  const options = optionsOf(request);

  // An earlier release may have to be loaded first, which takes long for a large setup.
  const isEarlier = options.release !== undefined && options.release !== liveNumber(caller.db);

  if (anyCommits(evaluation, requests)) request.thread.needs("write");
  if (isLarge || isEarlier) request.thread.needs("large");

  return valueOrThrow(evaluate(caller, evaluation, requests, options));
}

/** Why a request was refused, if it was. Promising says so in its result, as Call_ATP does. */
function problemIn(result: Result<object>): ProblemDocument | undefined {
  if (!result.ok) return problemOf(result.problems);

  const { return_status, problems = [] } = result.value as Partial<PromisingResult>;
  if (return_status === "E") return { ...problemOf(problems, 422), return_status };
  if (return_status !== "U") return undefined;

  logError(`Promising failed. ${problems[0]?.text}`);
  return { ...problemDocument(500, "Promising failed, and nothing was booked."), return_status };
}

const headersOf = ({ isRepeat }: Answers<object>): Record<string, string> =>
  isRepeat ? { "idempotent-replayed": "true" } : {};

const batchOutline = z.strictObject({ requests: z.array(z.unknown()) });

interface Described extends Pick<Endpoint, "id" | "summary" | "description"> {
  evaluation: Evaluation<object>;
  schemas: CallSchemas;
}

function single({ evaluation, schemas, ...words }: Described): Endpoint {
  return {
    ...words,
    method: "POST",
    path: `/${evaluation.name}`,
    group: "Evaluate",
    parameters: PARAMETERS,
    request: schemas.request,
    response: schemas.result,

    answer(caller, request) {
      const answers = answersTo(caller, evaluation, request);
      const result = answers.results[0] as Result<object>;
      const problem = problemIn(result);

      return problem ? problemReply(problem) : jsonReply(valueOrThrow(result), headersOf(answers));
    },
  };
}

function batch({ id, summary, evaluation, schemas }: Described): Endpoint {
  return {
    id: `${id}Batch`,
    method: "POST",
    path: `/${evaluation.name}/batch`,
    group: "Evaluate",
    summary: `${summary}, in a batch`,
    description:
      "All run on one release, in order. Each gets a result or a problem of its own, and one that is refused does not stop the others.",
    parameters: PARAMETERS,
    request: schemas.batchRequest,
    response: schemas.batchResult,

    answer(caller, request) {
      const { requests } = parse(batchOutline, request.body);

      if (requests.length > API_LIMITS.batch)
        refuse(
          "TOO_LARGE",
          "requests",
          `A batch has at most ${countWording(API_LIMITS.batch, "request")}.`,
        );

      const answers = answersTo(caller, evaluation, request, requests);

      const results = answers.results.map((result) => {
        const problem = problemIn(result);
        return problem
          ? { status: problem.status, problem }
          : { status: 200, result: valueOrThrow(result) };
      });

      return jsonReply({ release: answers.release, results }, headersOf(answers));
    },
  };
}

const EVALUATIONS: Described[] = [
  {
    id: "completeDocument",
    summary: "Complete a quote or order",
    description:
      "Defaults a header with its lines and payments, then prices and promises it. With commit, it draws sequence numbers and uses up limits. It never books stock.",
    evaluation: documents,
    schemas: DOCUMENT_SCHEMAS,
  },
  {
    id: "applyDefaults",
    summary: "Default one record",
    description:
      "Fills in the attributes that are left out, or with previous applies a change. With commit, it draws sequence numbers.",
    evaluation: defaulting,
    schemas: DEFAULTING_SCHEMAS,
  },
  {
    id: "price",
    summary: "Price an order",
    description:
      "Prices the values as they are given, and defaults nothing. With commit and an orderId, it uses up limits.",
    evaluation: pricing,
    schemas: PRICING_SCHEMAS,
  },
  {
    id: "promiseDates",
    summary: "Promise dates",
    description:
      "Call_ATP. Action 100 inquires. Actions 110 and 120 commit: they book, move or release stock.",
    evaluation: promising,
    schemas: PROMISING_SCHEMAS,
  },
];

export const EVALUATION_ENDPOINTS: Endpoint[] = EVALUATIONS.flatMap((each) => [
  single(each),
  batch(each),
]);
