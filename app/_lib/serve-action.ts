import { refresh } from "next/cache";
import { currentCaller } from "@/lib/services/core/current-caller";
import type { Result } from "@/lib/services/core/result";
import type { Service } from "@/lib/services/core/service";

export type Action<Input, Value> = (input: Input) => Promise<Result<Value>>;

/** A server action that calls a service for whoever sent the request. */
export function readAction<Input, Value>(service: Service<Input, Value>): Action<Input, Value> {
  return async (input) => service(await currentCaller(), input);
}

/** As `readAction`, and a success brings the page back up to date in the same round trip. */
export function writeAction<Input, Value>(service: Service<Input, Value>): Action<Input, Value> {
  return async (input) => {
    const result = service(await currentCaller(), input);
    if (result.ok) refresh();
    return result;
  };
}
