import { z } from "zod";
import { runFunction } from "@/lib/engine/defaulting/run-function";
import { contextSchema } from "@/lib/engine/model/context";
import { functionFields } from "@/lib/engine/model/functions";
import { PARENT } from "@/lib/engine/model/paths";
import { isEmpty, valueSchema, type Values } from "@/lib/engine/model/values";
import { previewContext } from "../core/preview-context";
import { defineService } from "../core/service";
import { liveData } from "../data/live-data";
import { loadDraft } from "../setup/load-draft";

const testSchema = functionFields.pick({ body: true, reads: true }).extend({
  entity: z.string(),
  /** What the function is told it is defaulting. */
  attribute: z.string().default(""),
  /** By `CUSTOMER` or `PARENT.CUSTOMER`. */
  values: z.record(z.string(), valueSchema),
  today: contextSchema.shape.today.optional(),
});

export interface TestRun {
  /** The returned value as it would be written in code, or absent if it is empty. */
  returned?: string;
  error?: string;
  log: string[];
}

/** Turns `PARENT.CUSTOMER` into a customer under `PARENT`. */
function nest(values: Values): { own: Values; parent?: Record<string, unknown> } {
  const entries = Object.entries(values);
  const prefix = `${PARENT}.`;

  const own = Object.fromEntries(entries.filter(([path]) => !path.startsWith(prefix)));
  const above = entries.flatMap(([path, value]) =>
    path.startsWith(prefix) ? [[path.slice(prefix.length), value] as const] : [],
  );
  if (above.length === 0) return { own };

  const parent = nest(Object.fromEntries(above));
  return { own, parent: { ...parent.own, [PARENT]: parent.parent } };
}

/** Pricing and the hooks put names in scope that a run by itself does not have. */
function adviceOn(error: string): string {
  const name = /'?(\w+)'? is not defined/.exec(error)?.[1] ?? "";

  if (["result", "allocation"].includes(name))
    return ". Only a hook has that: try it with an inquiry on the draft.";
  return ["requestType", "level", "listPrice", "attributes"].includes(name)
    ? ". Only pricing gives that: try it in the preview."
    : "";
}

/** Runs a function as it stands in its editor. It saves nothing and draws no number. */
export const testFunction = defineService("edit", testSchema, (caller, input): TestRun => {
  const runtime = {
    compiled: loadDraft(caller),
    data: liveData(caller.db),
    sandbox: caller.sandbox,
  };
  const { own, parent } = nest(input.values);

  const outcome = runFunction(runtime, {
    definition: input,
    entity: input.entity,
    attribute: input.attribute,
    values: own,
    parent,
    context: previewContext(caller, { today: input.today }),
  });

  if ("error" in outcome) return { ...outcome, error: outcome.error + adviceOn(outcome.error) };

  const { value, log } = outcome;
  if (isEmpty(value)) return { log };
  return { log, returned: typeof value === "number" ? String(value) : JSON.stringify(value) };
});
