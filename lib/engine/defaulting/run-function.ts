import type { CatalogEntity } from "../model/catalog";
import type { Context } from "../model/context";
import type { CustomFunction } from "../model/functions";
import { Report } from "../model/problems";
import { SourceFailure } from "../model/sandbox";
import { functionScope, resolveReads } from "../model/sources/function-scope";
import { startCall, type Runtime } from "../runtime";
import { requireEntity } from "./apply-defaults";
import { readParent, readRow } from "./request";

export interface FunctionTrial {
  definition: Pick<CustomFunction, "body" | "reads">;
  entity: string;
  attribute: string;
  values: Record<string, unknown>;
  parent?: Record<string, unknown>;
  context: Context;
}

export type FunctionOutcome = { log: string[] } & ({ value: unknown } | { error: string });

/** What pricing would add to the scope, so that its functions can be tried too. */
function pricingExtras({ compiled }: Runtime, entity: CatalogEntity): Record<string, unknown> {
  const type = [...compiled.pricing.requestTypes.values()].find(({ entities }) =>
    Object.values(entities).includes(entity),
  );
  return {
    requestType: type?.type.code ?? null,
    level: entity.parent ? "L" : "H",
    listPrice: null,
    attributes: {},
  };
}

/** Runs a function on its own, in the very scope that a rule would give it. Draws nothing. */
export function runFunction(runtime: Runtime, trial: FunctionTrial): FunctionOutcome {
  const { catalog } = runtime.compiled;
  const { entity } = requireEntity(runtime.compiled, trial.entity);

  const report = new Report();
  const call = startCall(runtime, entity, { context: trial.context, commit: false }, report);
  const reads = resolveReads(catalog, entity, trial.definition.reads, report.at("reads"));
  const row = readRow(catalog, entity, trial.values, report.at("values"));
  const parent = readParent(catalog, entity, trial.parent, call, report.at("values", "PARENT"));
  report.throwIfAny();

  const log: string[] = [];
  const parts = { catalog, entity: entity.code, attribute: trial.attribute, reads };

  try {
    const scope = {
      ...functionScope(parts, { row, parent, call }, log),
      extras: pricingExtras(runtime, entity),
    };
    return { value: call.runFunction(trial.definition.body, scope), log };
  } catch (error) {
    if (!(error instanceof SourceFailure)) throw error;
    return { error: error.message, log };
  }
}
