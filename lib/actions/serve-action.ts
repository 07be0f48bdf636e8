import { refresh } from "next/cache";
import type { Result } from "@/lib/services/core/result";
import { turnToWrite, type Caller } from "@/lib/services/core/service";
import { storageFailure } from "@/lib/services/core/storage-failure";
import { currentCaller } from "./current-caller";

export type Action<Input, Value> = (input: Input) => Promise<Result<Value>>;

type AnyService<Input, Value> = (
  caller: Caller,
  input: Input,
) => Result<Value> | Promise<Result<Value>>;

/** A server action that calls a service for whoever sent the request, and leaves the page as it is. */
export function readAction<Input, Value>(service: AnyService<Input, Value>): Action<Input, Value> {
  return async (input) => {
    const caller = await currentCaller();

    try {
      return await service(caller, input);
    } catch (error) {
      return storageFailure(error);
    }
  };
}

/** As `readAction`, and a success brings the page back up to date in the same round trip. */
export function writeAction<Input, Value>(service: AnyService<Input, Value>): Action<Input, Value> {
  return async (input) => {
    await turnToWrite(await currentCaller());

    const result = await readAction(service)(input);
    if (result.ok) refresh();
    return result;
  };
}
