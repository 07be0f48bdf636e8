import type { CompiledEntity } from "./defaulting/compile/compiled";
import type { Catalog, CatalogEntity } from "./model/catalog";
import type { Context } from "./model/context";
import type { Data, Store } from "./model/data";
import type { DocumentType } from "./model/dictionary";
import type { Call } from "./model/frame";
import type { Report } from "./model/problems";
import { SourceFailure, type Sandbox } from "./model/sandbox";
import type { Setup } from "./model/setup";
import { quote } from "./model/values";
import type { CompiledPricing } from "./pricing/compile";
import { withSetupRecords } from "./pricing/setup-records";
import type { CompiledPromising } from "./promising/compile";

export interface CompiledSetup {
  setup: Setup;
  catalog: Catalog;
  documentTypes: DocumentType[];
  entities: Map<string, CompiledEntity>;
  pricing: CompiledPricing;
  promising: CompiledPromising;
}

/** A compiled setup with what it runs on. */
export interface Runtime {
  compiled: CompiledSetup;
  data: Data;
  sandbox: Sandbox;
}

function sequenceReader(store: Store | undefined, commit: boolean): Call["nextNumber"] {
  // A preview counts on from the next number, just as the committed call would.
  let shown: Map<string, number> | undefined;

  function preview(sequence: string): number | undefined {
    shown ??= new Map();

    const next = shown.get(sequence) ?? (store ? store.peekSequence(sequence) : 1);
    if (next !== undefined) shown.set(sequence, next + 1);
    return next;
  }

  return (sequence) => {
    const number = commit ? store?.drawSequence(sequence) : preview(sequence);
    if (number !== undefined) return number;
    throw new SourceFailure(`nextval: there is no sequence ${quote(sequence)}.`);
  };
}

export function startCall(
  { compiled, data, sandbox }: Runtime,
  entity: Pick<CatalogEntity, "application">,
  { context, commit }: { context: Context; commit: boolean },
  report: Report,
): Call {
  if (commit && !data.store) {
    report.at("commit").add("NO_STORE", "This engine has no store, so it can only preview.");
  }

  const { today, user, responsibility, application = entity.application } = context;

  return {
    context: { today, user, responsibility, application },
    records: withSetupRecords(compiled.setup.pricing, data),
    data,
    runFunction: sandbox.startCall(),
    nextNumber: sequenceReader(data.store, commit),
  };
}
