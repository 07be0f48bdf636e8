import vm from "node:vm";
import packaged from "@jitl/quickjs-singlefile-cjs-release-sync";
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSSyncVariant,
} from "quickjs-emscripten-core";
import { MEMORY_BYTES, STACK_BYTES } from "./limits";

// Node hands this CommonJS package over whole, and bundlers its default export. Given the whole,
// newVariant would silently drop the memory limit.
const variant = ("default" in packaged ? packaged.default : packaged) as QuickJSSyncVariant;

const PAGE_BYTES = 64 * 1024;
const INITIAL_BYTES = 16 * 1024 * 1024;

export type Ending<Result> = { result: Result } | { stopped: "time" | "crash" };

/** Runs `work` in a new QuickJS context, and stops it, whatever it is doing, when time is up. */
export type Machine = <Result>(
  milliseconds: number,
  work: (context: QuickJSContext) => Result,
) => Ending<Result>;

// QuickJS's own interrupt never fires inside a built-in, but V8 can end any running code.
const timedScript = new vm.Script("work()");
const timedGlobals = vm.createContext({});

function withinTime<Result>(milliseconds: number, work: () => Result): Ending<Result> {
  timedGlobals.work = work;

  try {
    const timeout = Math.ceil(milliseconds);
    return { result: timedScript.runInContext(timedGlobals, { timeout }) as Result };
  } catch (error) {
    const timedOut = (error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
    return { stopped: timedOut ? "time" : "crash" };
  } finally {
    timedGlobals.work = undefined;
  }
}

/**
 * A hard stop leaves QuickJS half-way through its work, and loading another is asynchronous while
 * the engine is not. So the module is put back as it was: its memory from a copy, and its stack
 * pointer by the return of a call into it that encloses the stopped one.
 */
export async function loadMachine(): Promise<Machine> {
  // QuickJS's own memory limit misses some allocations. A maximum on its memory misses none.
  const memory = new WebAssembly.Memory({
    initial: INITIAL_BYTES / PAGE_BYTES,
    maximum: MEMORY_BYTES / PAGE_BYTES,
  });
  const quickJs = await newQuickJSWASMModuleFromVariant(
    newVariant(variant, { wasmMemory: memory }),
  );

  let enclosed = (): void => undefined;
  const outer = quickJs.newContext();
  const enclose = outer.newFunction("enclose", () => enclosed());
  const nothing = outer.undefined;

  const image = new Uint8Array(memory.buffer);
  const pristine = image.slice(0, image.findLastIndex((byte) => byte !== 0) + 1);

  function restore(): void {
    const bytes = new Uint8Array(memory.buffer);
    bytes.set(pristine);
    bytes.fill(0, pristine.length, INITIAL_BYTES);
  }

  return <Result>(milliseconds: number, work: (context: QuickJSContext) => Result) => {
    let ending: Ending<Result> = { stopped: "crash" };

    enclosed = () => {
      ending = withinTime(milliseconds, () => {
        const context = quickJs.newContext();
        context.runtime.setMaxStackSize(STACK_BYTES);

        const result = work(context);
        context.dispose();
        return result;
      });
    };

    try {
      outer.callFunction(enclose, nothing).dispose();
    } catch {
      // The stop damaged what the enclosing call needed. Restoring mends that too.
    }

    if ("stopped" in ending) restore();
    return ending;
  };
}
