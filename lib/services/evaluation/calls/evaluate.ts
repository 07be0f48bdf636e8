import { readTransaction, writeIfFree, writeTransaction } from "@/db/connection";
import { isObject } from "@/lib/engine/model/collections";
import type { Runtime } from "@/lib/engine/runtime";
import { today } from "../../core/environment";
import { refuse, toResult, type Result } from "../../core/result";
import { authorize, type Caller } from "../../core/service";
import { liveData } from "../../data/live-data";
import { requireRelease, type LiveSetup } from "../../setup/load-live";
import { earlierAnswer, keepAnswer } from "./idempotency";
import { recordCall, recording, type RecordedCall } from "./recording";

export type CallRequest = Record<string, unknown>;

/** What one request to a release is run with. */
export interface LiveCall {
  caller: Caller;
  release: LiveSetup;
  runtime: Runtime;
  /** Queues a write that must not make the call itself wait for the lock. */
  afterwards(write: () => void): void;
  /** Keeps the call for impact replay, if calls like it are being recorded. */
  record(call: () => RecordedCall | undefined): void;
}

/** One of the engine's four entry points, as order systems call it. */
export interface Evaluation<Value> {
  name: string;
  commits(request: CallRequest): boolean;
  run(call: LiveCall, request: CallRequest): Value;
  /**
   * Whether anything was committed. Only for a call that may be asked to commit and yet book
   * nothing.
   */
  hasCommitted?(value: Value): boolean;
}

export type Answered<Value> = Value & { release: number; committed: boolean };

export interface Answers<Value> {
  release: number;
  results: Result<Answered<Value>>[];
  /** Whether this is the answer that was given before, to the same idempotency key. */
  isRepeat?: boolean;
}

export interface CallOptions {
  /** Left out, it is the live one. */
  release?: number;
  idempotencyKey?: string;
}

/** The day and the user may be left out. Anything else that is wrong is the engine's to tell. */
function withContext(caller: Caller, request: unknown): CallRequest {
  if (!isObject(request)) refuse("INVALID_VALUE", "", "A request is a JSON object.");

  const { context = {} } = request;
  return {
    ...request,
    context: isObject(context)
      ? { user: caller.actor.id, ...context, today: context.today ?? today() }
      : context,
  };
}

function runAll<Value>(
  caller: Caller,
  evaluation: Evaluation<Value>,
  requests: unknown[],
  options: CallOptions,
  writes: (() => void)[],
): Answers<Value> {
  const { db } = caller;
  const release = requireRelease(caller, options.release);
  const { calls } = recording.read(db);

  // The functions of a whole batch share one allowance of time.
  const runFunction = caller.sandbox.startCall();
  const sandbox = { ...caller.sandbox, startCall: () => runFunction };
  const runtime = { compiled: release, data: liveData(db), sandbox };

  function runOne(input: unknown): Answered<Value> {
    const request = withContext(caller, input);
    const commits = evaluation.commits(request);

    function record(make: () => RecordedCall | undefined): void {
      const call = (calls === "all" || (calls === "committed" && commits)) && make();
      if (call) writes.push(() => recordCall(db, call, release.release.number));
    }

    const run = (): Value =>
      evaluation.run(
        { caller, release, runtime, record, afterwards: (write) => writes.push(write) },
        request,
      );

    // A savepoint, so that a refused request of a batch leaves nothing behind.
    const value = commits ? writeTransaction(db, run) : run();
    return {
      ...value,
      release: release.release.number,
      committed: commits && (evaluation.hasCommitted?.(value) ?? true),
    };
  }

  return {
    release: release.release.number,
    results: requests.map((request) => toResult(() => runOne(request))),
  };
}

/** Runs requests on one release, in one transaction. Only a call that commits waits for the write lock. */
export function evaluate<Value>(
  caller: Caller,
  evaluation: Evaluation<Value>,
  requests: unknown[],
  options: CallOptions = {},
): Result<Answers<Value>> {
  const { db } = caller;
  const { idempotencyKey: key, release } = options;

  const commits = requests.some((request) => isObject(request) && evaluation.commits(request));
  const repeatable = commits &&
    key !== undefined && { key, request: [evaluation.name, release, requests] };
  const writes: (() => void)[] = [];

  function commit(): Answers<Value> {
    const earlier = repeatable && (earlierAnswer(caller, repeatable) as Answers<Value> | undefined);
    if (earlier) return { ...earlier, isRepeat: true };

    const answers = runAll(caller, evaluation, requests, options, writes);
    if (repeatable && answers.results.some((each) => each.ok && each.value.committed))
      keepAnswer(caller, repeatable, answers);

    for (const write of writes) write();
    return answers;
  }

  return toResult(() => {
    authorize(caller, commits ? "commit" : "evaluate");
    if (commits) return writeTransaction(db, commit);

    const answers = readTransaction(db, () =>
      runAll(caller, evaluation, requests, options, writes),
    );
    if (writes.length > 0) writeIfFree(db, () => writes.forEach((write) => write()));

    return answers;
  });
}
