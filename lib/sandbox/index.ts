import type { QuickJSContext } from "quickjs-emscripten-core";
import { z } from "zod";
import { isObject } from "../engine/model/collections";
import {
  SourceFailure,
  type FunctionRunner,
  type FunctionScope,
  type Sandbox,
} from "../engine/model/sandbox";
import { GUEST_SCRIPT } from "./guest";
import { FREE_MILLISECONDS, LIMITS, LONGEST_TEXT, type Limits } from "./limits";
import { loadMachine, type Machine } from "./machine";
import { replyTo, type Host } from "./remembered-runs";

const replySchema = z.object({
  value: z.unknown().optional(),
  oddNumber: z.string().optional(),
  error: z.string().optional(),
});

const inputsSchema = z.array(z.unknown());

/** Takes a job, and gives the reply, both as JSON. */
type Guest = (job: string, host: Host) => string;

const TOO_LONG = JSON.stringify({
  error: `A text of more than ${LONGEST_TEXT.toLocaleString("en")} characters is refused.`,
});
const TOO_SLOW = "The function has been too slow in this call, and is not run again in it.";
const CRASHED = "The function used more memory or stack than it may.";

/** `faults` collects errors of the host itself, which the guest must neither see nor swallow. */
function hostFor(scope: FunctionScope, faults: unknown[]): Host {
  function answer(name: string, [first, second]: unknown[]): unknown {
    if (name === "extra") return scope.extras?.[String(first)];
    if (name === "lookup") return scope.lookup(String(first), second);
    if (name === "profile") return scope.profile(String(first));
    if (name === "nextval") return scope.nextval(String(first));
    return scope.log(String(first));
  }

  return (name, inputs) => {
    if (inputs.length > LONGEST_TEXT) return TOO_LONG;
    const parsed = inputsSchema.parse(JSON.parse(inputs));

    try {
      return JSON.stringify({ value: answer(name, parsed) });
    } catch (error) {
      if (!(error instanceof SourceFailure)) faults.push(error);
      return JSON.stringify({
        error: error instanceof SourceFailure ? error.message : "The host failed.",
      });
    }
  };
}

// No handle is disposed of: the machine puts all its memory back.
function prepareGuest(context: QuickJSContext): Guest {
  let currentHost: Host = () => "{}";

  const script = context.evalCode(GUEST_SCRIPT, "guest").unwrap();
  const entry = context.newFunction("host", (name, inputs) =>
    context.newString(currentHost(context.getString(name), context.getString(inputs))),
  );

  // The library allocates it on first use, which must not be after the memory has been copied.
  const nothing = context.undefined;

  return (job, host) => {
    currentHost = host;

    const reply = context.getString(
      context.callFunction(script, nothing, entry, context.newString(job)).unwrap(),
    );
    if (reply.length > LONGEST_TEXT) return TOO_LONG;

    // Here, so that a reply which the function has spoiled counts as its crash.
    replySchema.parse(JSON.parse(reply));
    return reply;
  };
}

/** The guest's reply to a job, or what stopped it. */
function runJob(
  machine: Machine<Guest>,
  milliseconds: number,
  job: object,
  host: Host,
): z.output<typeof replySchema> {
  const text = JSON.stringify(job);
  let error = CRASHED;

  const reply = replyTo(text, host, (asked) => {
    const ending = machine(milliseconds, (guest) => guest(text, asked));
    if ("result" in ending) return ending.result;

    if (ending.stopped === "time") error = `The function was stopped after ${milliseconds} ms.`;
    return undefined;
  });

  return reply === undefined ? { error } : replySchema.parse(JSON.parse(reply));
}

/**
 * Large extras, such as all of a line's pricing attributes, go in only if the function asks for them.
 * They differ from line to line, so no run that had them in its job could be remembered.
 */
function jobOf(body: string, scope: FunctionScope): object {
  const all = Object.entries(scope.extras ?? {});
  const extras = Object.fromEntries(all.filter(([, value]) => !isObject(value)));
  const onRequest = all.filter(([, value]) => isObject(value)).map(([name]) => name);

  return { body, scope: { ...scope, extras }, onRequest };
}

function startCall(machine: Machine<Guest>, limits: Limits): FunctionRunner {
  let overruns: Map<string, number> | undefined;
  let allowance = limits.callMilliseconds;

  return (body, scope) => {
    if (allowance <= 0) {
      const seconds = limits.callMilliseconds / 1000;
      throw new SourceFailure(`The functions of this call have used up their ${seconds} seconds.`);
    }

    overruns ??= new Map();

    const overrun = overruns.get(body) ?? 0;
    if (overrun > 1.5 * limits.runMilliseconds) throw new SourceFailure(TOO_SLOW);

    const faults: unknown[] = [];
    const started = performance.now();
    const {
      value = null,
      oddNumber,
      error,
    } = runJob(machine, limits.runMilliseconds, jobOf(body, scope), hostFor(scope, faults));

    const taken = performance.now() - started;
    allowance -= taken;
    overruns.set(body, overrun + Math.max(0, taken - FREE_MILLISECONDS));

    if (faults.length > 0) throw faults[0];
    if (error !== undefined) throw new SourceFailure(error);

    return oddNumber === undefined ? value : Number(oddNumber);
  };
}

let sharedMachine: Promise<Machine<Guest>> | undefined;

/** No run leaves anything behind, so one QuickJS module serves the whole process. */
export async function loadSandbox(limits: Limits = LIMITS): Promise<Sandbox> {
  const machine = await (sharedMachine ??= loadMachine(prepareGuest));

  return {
    startCall: () => startCall(machine, limits),
    syntaxError: (body) => runJob(machine, limits.callMilliseconds, { body }, () => "{}").error,
  };
}
