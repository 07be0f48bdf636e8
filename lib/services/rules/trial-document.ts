import type { Database } from "@/db/connection";
import type { DocumentRequest, DocumentResult, PartResult } from "@/lib/engine/documents/request";
import { PARENT } from "@/lib/engine/model/paths";
import type { Setup } from "@/lib/engine/model/setup";
import type { Values } from "@/lib/engine/model/values";
import { refuse } from "../core/result";
import { BLANK_CONTENT, findSample, roleOf } from "../samples/queries";

interface TrialChoice {
  entity: string;
  attribute: string;
  sample?: number;
  line: number;
  overrides: Values;
}

export interface TrialDocument {
  request: Omit<DocumentRequest, "context">;
  /** The entity's record in a result, followed by its parents. */
  chainOf: (result: DocumentResult) => PartResult[];
}

/** The least of a sample that holds one record of the entity, with the attribute left to default. */
export function trialDocument(db: Database, setup: Setup, choice: TrialChoice): TrialDocument {
  const { type, role } =
    roleOf(setup, choice.entity) ?? refuse("NOT_FOUND", "", "No document has this entity.");
  const content =
    choice.sample === undefined ? BLANK_CONTENT : findSample(db, choice.sample).content;
  const sampleLine = content.lines[choice.line];

  const header = { values: { ...content.header.values } };
  const line = { values: { ...sampleLine?.values } };
  const payments = role === "linePayment" ? sampleLine?.payments : content.payments;
  const payment = { values: { ...payments?.[0]?.values } };

  const chain = {
    header: [header],
    opportunity: [header],
    line: [line, header],
    payment: [payment, header],
    linePayment: [payment, line, header],
  }[role];

  for (const [path, value] of Object.entries(choice.overrides)) {
    const steps = path.split(".");
    const part = chain[steps.filter((step) => step === PARENT).length];
    if (part) part.values = { ...part.values, [steps.at(-1) ?? ""]: value };
  }
  delete chain[0]?.values[choice.attribute];

  return {
    request: {
      type: type.code,
      ...(role === "opportunity" ? { opportunity: header } : { header }),
      lines: chain.includes(line)
        ? [{ ...line, payments: role === "linePayment" ? [payment] : [] }]
        : [],
      payments: role === "payment" ? [payment] : [],
    },

    chainOf: ({ header, lines, payments }) => [
      ...payments,
      ...lines.flatMap((each) => [...each.payments, each]),
      header,
    ],
  };
}
