import type { QuickJSContext } from "quickjs-emscripten-core";
import { z } from "zod";
import {
  SourceFailure,
  type FunctionRunner,
  type FunctionScope,
  type Sandbox,
} from "../engine/model/sandbox";
import { GUEST_SCRIPT } from "./guest";
import { FREE_MILLISECONDS, LIMITS, LONGEST_TEXT, type Limits } from "./limits";
import { loadMachine, type Machine } from "./machine";

const answerSchema = z.object({
  value: z.unknown().optional(),
  oddNumber: z.string().optional(),
  error: z.string().optional(),
});

type Answer = z.output<typeof answerSchema>;
type Host = (name: string, inputs: unknown[]) => unknown;

const TOO_LONG = `A text of more than ${LONGEST_TEXT.toLocaleString("en")} characters is refused.`;
const TOO_SLOW = "The function has been too slow in this call, and is not run again in it.";
const CRASHED = "The function used more memory or stack than it may.";

function hostFor(scope: FunctionScope): Host {
  return (name, [first, second]) => {
    if (name === "lookup") return scope.lookup(String(first), second);
    if (name === "profile") return scope.profile(String(first));
    if (name === "nextval") return scope.nextval(String(first));
    return scope.log(String(first));
  };
}

/** `faults` collects errors of the host itself, which the guest must neither see nor swallow. */
function runGuest(context: QuickJSContext, job: object, host: Host, faults: unknown[]): Answer {
  function answer(name: string, inputs: string): Answer {
    if (inputs.length > LONGEST_TEXT) return { error: TOO_LONG };

    const parsed = z.array(z.unknown()).parse(JSON.parse(inputs));

    try {
      return { value: host(name, parsed) };
    } catch (error) {
      if (error instanceof SourceFailure) return { error: error.message };
      faults.push(error);
      return { error: "The host failed." };
    }
  }

  const entry = context.newFunction("host", (name, inputs) =>
    context.newString(JSON.stringify(answer(context.getString(name), context.getString(inputs)))),
  );
  const jobText = context.newString(JSON.stringify(job));
  const guest = context.evalCode(GUEST_SCRIPT, "guest").unwrap();
  const reply = context.callFunction(guest, context.undefined, entry, jobText).unwrap();
  const text = context.getString(reply);

  [reply, guest, jobText, entry].forEach((handle) => handle.dispose());
  return text.length > LONGEST_TEXT ? { error: TOO_LONG } : answerSchema.parse(JSON.parse(text));
}

function startCall(machine: Machine, limits: Limits): FunctionRunner {
  const overruns = new Map<string, number>();
  let allowance = limits.callMilliseconds;

  return (body, scope) => {
    if (allowance <= 0) {
      const seconds = limits.callMilliseconds / 1000;
      throw new SourceFailure(`The functions of this call have used up their ${seconds} seconds.`);
    }

    const overrun = overruns.get(body) ?? 0;
    if (overrun > 1.5 * limits.runMilliseconds) throw new SourceFailure(TOO_SLOW);

    const faults: unknown[] = [];
    const started = performance.now();
    const ending = machine(limits.runMilliseconds, (context) =>
      runGuest(context, { body, scope }, hostFor(scope), faults),
    );

    const taken = performance.now() - started;
    allowance -= taken;
    overruns.set(body, overrun + Math.max(0, taken - FREE_MILLISECONDS));

    if (faults.length > 0) throw faults[0];

    if ("stopped" in ending) {
      const overran = `The function was stopped after ${limits.runMilliseconds} ms.`;
      throw new SourceFailure(ending.stopped === "time" ? overran : CRASHED);
    }

    const { value = null, oddNumber, error } = ending.result;
    if (error !== undefined) throw new SourceFailure(error);
    return oddNumber === undefined ? value : Number(oddNumber);
  };
}

let sharedMachine: Promise<Machine> | undefined;

/** Every run gets a context of its own, so one QuickJS module serves the whole process. */
export async function loadSandbox(limits: Limits = LIMITS): Promise<Sandbox> {
  const machine = await (sharedMachine ??= loadMachine());

  return {
    startCall: () => startCall(machine, limits),

    syntaxError(body) {
      const ending = machine(limits.callMilliseconds, (context) =>
        runGuest(context, { body }, () => null, []),
      );
      return "stopped" in ending ? "It could not be read within the limits." : ending.result.error;
    },
  };
}
