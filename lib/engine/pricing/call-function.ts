import { Report } from "../model/problems";
import { SourceFailure } from "../model/sandbox";
import { functionScope, resolveReads } from "../model/sources/function-scope";
import type { Run, Subject } from "./order";

interface FunctionCall {
  code: string;
  attribute?: string;
  /** More names for the function's scope, beside `requestType` and `level`. */
  extras?: Record<string, unknown>;
}

/**
 * Runs a function that pricing calls for itself. One function may serve headers and lines of
 * several request types, so a declared read that this entity lacks is empty.
 */
export function callFunction(
  run: Run,
  { entity, frame }: Subject,
  { code, attribute = "", extras }: FunctionCall,
): unknown {
  const { catalog } = run.words;
  const definition = catalog.functions.get(code);
  if (!definition) throw new SourceFailure(`There is no function ${code}.`);

  const reads = resolveReads(catalog, entity, definition.reads, new Report());
  const scope = functionScope({ catalog, entity: entity.code, attribute, reads }, frame, run.log);

  return run.call.runFunction(definition.body, {
    ...scope,
    record: {
      ...Object.fromEntries(definition.reads.map((read) => [read, null])),
      ...scope.record,
    },
    extras: { requestType: run.requestType.type.code, level: frame.parent ? "L" : "H", ...extras },
  });
}
