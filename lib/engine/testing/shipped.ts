import {
  SAMPLE_RATES,
  SAMPLE_STOCKED,
  SAMPLE_UNITS,
  sampleMovements,
  sampleRecords,
  SEED_SETUP,
  SHIPPED_RECORDS,
} from "@/db/seed";
import { createEngine } from "@/lib";
import { context } from "./orders";

export const SHIPPED_DATA = {
  records: { ...SHIPPED_RECORDS, ...sampleRecords(context.today) },
  rates: SAMPLE_RATES,
  units: SAMPLE_UNITS,
  stocked: SAMPLE_STOCKED,
  supply: sampleMovements(context.today).filter(({ side }) => side === "supply"),
  demand: sampleMovements(context.today).filter(({ side }) => side === "demand"),
};

/** Completes documents with the shipped setup and the sample company. `alter` may change a copy of the setup. */
export async function shippedDocuments(alter?, data = {}) {
  const setup = structuredClone(SEED_SETUP);
  alter?.(setup);

  const engine = await createEngine(setup, { ...SHIPPED_DATA, ...data });
  const complete = (request) => engine.completeDocument({ context, ...request });

  const asPrevious = ({ values, origins, payments }) => ({
    previous: values,
    origins,
    ...(payments && { payments: payments.map(asPrevious) }),
  });

  /** Sends a result back as an update, with more laid over its header and lines. */
  function update(before, { header = {}, lines = [], ...rest }) {
    return complete({
      type: before.type,
      header: { ...asPrevious(before.header), ...header },
      lines: before.lines.map((line, index) => ({ ...asPrevious(line), ...lines[index] })),
      payments: before.payments.map(asPrevious),
      ...rest,
    });
  }

  const create = (type, header, lines = [], rest = {}) =>
    complete({
      type,
      header: { values: header },
      lines: lines.map((values) => ({ values })),
      ...rest,
    });

  return { setup, engine, complete, create, update };
}
