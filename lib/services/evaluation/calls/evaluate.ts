import { writeIfFree } from "@/db/locks";
import { callTransaction, readTransaction, writeTransaction } from "@/db/transactions";
import { isObject } from "@/lib/engine/model/collections";
import type { Runtime } from "@/lib/engine/runtime";
import { today } from "../../core/environment";
import { refuse, toResult, type Result } from "../../core/result";
import { authorize, type Caller } from "../../core/service";
import { liveData } from "../../data/live-data";
import { requireRelease, type LiveSetup } from "../../setup/load-live";
import { earlierAnswer, keepAnswer } from "./idempotency";
import { keepNotes, type CallNote } from "./notes";
import { recording, type RecordedCall } from "./recording";

export type CallRequest = Record<string, unknown>;

/** What one request to a release is run with. */
export interface LiveCall {
  caller: Caller;
  release: LiveSetup;
  runtime: Runtime;
  /** Has something kept, for which the call itself must not wait. */
  note(note: CallNote): void;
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
  /** The release that answers in place of the live one, while that is being made ready. */
  standIn?: number;
  /** Takes the notes of a call that does not commit. Without it, they are written at once. */
  keepLater?: (notes: CallNote[]) => void;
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
  notes: CallNote[],
): Answers<Value> {
  const { db } = caller;
  const release = requireRelease(caller, options.release ?? options.standIn);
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
      if (call) notes.push({ recorded: call, release: release.release.number });
    }

    const run = (): Value =>
      evaluation.run(
        { caller, release, runtime, record, note: (note) => notes.push(note) },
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

export function anyCommits<Value>(evaluation: Evaluation<Value>, requests: unknown[]): boolean {
  return requests.some((request) => isObject(request) && evaluation.commits(request));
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
  const { keepLater = (later) => writeIfFree(db, () => keepNotes(db, later)) } = options;

  const commits = anyCommits(evaluation, requests);
  const repeatable = commits &&
    key !== undefined && { key, request: [evaluation.name, release, requests] };
  const notes: CallNote[] = [];

  function commit(): Answers<Value> {
    const earlier = repeatable && (earlierAnswer(caller, repeatable) as Answers<Value> | undefined);
    if (earlier) return { ...earlier, isRepeat: true };

    const answers = runAll(caller, evaluation, requests, options, notes);
    if (repeatable && answers.results.some((each) => each.ok && each.value.committed))
      keepAnswer(caller, repeatable, answers);

    keepNotes(db, notes);
    return answers;
  }

  return toResult(() => {
    authorize(caller, commits ? "commit" : "evaluate");
    if (commits) return callTransaction(db, commit);

    const answers = readTransaction(db, () => runAll(caller, evaluation, requests, options, notes));
    if (notes.length > 0) keepLater(notes);

    return answers;
  });
}
