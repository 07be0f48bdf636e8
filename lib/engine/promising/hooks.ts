import { z } from "zod";
import { parse, ProblemError } from "../model/problems";
import type { RowOf } from "../model/promising";
import { givenDateSchema } from "../model/promising/shapes";
import { sharesSchema, type Share } from "../model/promising/supply-chain";
import { HOOK_NAMES } from "../model/promising/wording";
import { SourceFailure } from "../model/sandbox";
import { functionScope } from "../model/sources/function-scope";
import { lineSchema } from "./request";
import { ERROR_CODES, type AnsweredLine } from "./result";
import type { Run } from "./run";

/** Runs a hook if there is one, and reads what it returns. Any fault of the hook is only logged. */
function runHook<Result>(
  run: Run,
  hook: RowOf<"hooks">["hook"],
  extras: Record<string, unknown>,
  read: (returned: unknown) => Result | undefined,
): Result | undefined {
  const { catalog, call, log } = run;
  const definition = catalog.functions.get(run.setup.hooks.get(hook)?.function ?? "");
  if (!definition) return undefined;

  const scope = functionScope(
    { catalog, entity: "", attribute: "", reads: [] },
    { row: [], call },
    log,
  );

  try {
    const returned = call.runFunction(definition.body, { ...scope, extras });
    return returned === undefined || returned === null ? undefined : read(returned);
  } catch (error) {
    if (!(error instanceof SourceFailure || error instanceof ProblemError)) throw error;

    const place = error instanceof ProblemError && error.problems[0]?.path;
    log.push(
      `The ${HOOK_NAMES[hook]} hook was ignored. ${place ? `${place}: ` : ""}${error.message}`,
    );
    return undefined;
  }
}

export function beforeAllocation(
  run: Run,
  allocation: { item: string; warehouse: string; classes: Share[] },
): Share[] {
  return (
    runHook(run, "preAllocation", { allocation }, (returned) => parse(sharesSchema, returned)) ??
    allocation.classes
  );
}

const answerSchema = lineSchema.extend({
  error_code: z.literal(Object.values(ERROR_CODES)),
  message: z.string(),
  ship_date: givenDateSchema.nullable(),
  arrival_date: givenDateSchema.nullable(),
  needed_ship_date: givenDateSchema.nullable(),
  requested_date_quantity: z.number().nullable(),
  available_quantity: z.number().nullable(),
  on_infinite_fence: z.boolean(),
  constraints: z.array(z.string()).optional(),
});

const claimSchema = z.object({ modified: z.literal(true), return_status: z.literal("S") });

export function afterAtp(run: Run, lines: AnsweredLine[]): AnsweredLine[] {
  const changedSchema = z.object({
    lines: z.array(answerSchema).length(lines.length, "Return every line, and no more."),
  });

  const changed = runHook(run, "postAtp", { result: { return_status: "S", lines } }, (returned) =>
    claimSchema.safeParse(returned).success ? parse(changedSchema, returned).lines : undefined,
  );

  if (changed) run.log.push(`The ${HOOK_NAMES.postAtp} hook changed the answer.`);
  return changed ?? lines;
}
