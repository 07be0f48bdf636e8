import type { Database } from "@/db/connection";
import { roleOf } from "@/lib/engine/documents/document-types";
import { figuresRead } from "@/lib/engine/documents/figures";
import type { DocumentRequest, DocumentResult, PartResult } from "@/lib/engine/documents/request";
import type { DocumentType } from "@/lib/engine/model/dictionary";
import { PARENT } from "@/lib/engine/model/paths";
import type { Values } from "@/lib/engine/model/values";
import { refuse } from "../../core/result";
import { fitDocument } from "../../evaluation/preview/fit-document";
import { BLANK_CONTENT, findSample } from "../../evaluation/preview/samples";
import type { LoadedSetup } from "../../setup/load-draft";

interface TrialChoice {
  entity: string;
  attribute: string;
  sample?: number;
  line: number;
  overrides: Values;
}

export interface TrialDocument {
  type: DocumentType;
  requestFor: (setup: LoadedSetup) => Omit<DocumentRequest, "context">;
  /** The entity's record in a result, followed by its parents. */
  chainOf: (result: DocumentResult) => PartResult[];
}

/** The least of a sample that holds one record of the entity, with the attribute left to default. */
export function trialDocument(
  db: Database,
  { documentTypes }: LoadedSetup,
  choice: TrialChoice,
): TrialDocument {
  const { type, role } =
    roleOf(documentTypes, choice.entity) ?? refuse("NOT_FOUND", "", "No document has this entity.");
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

  const parts = {
    header,
    lines: chain.includes(line)
      ? [{ ...line, payments: role === "linePayment" ? [payment] : [] }]
      : [],
    payments: role === "payment" ? [payment] : [],
  };

  return {
    type,

    requestFor(setup) {
      const { catalog } = setup;

      // The other lines matter only to a rule that reads a figure such as the total.
      const others = figuresRead(setup, type.header).length > 0 ? content.lines : [];
      const lines = [
        ...parts.lines,
        ...others
          .filter((each) => each !== sampleLine || !chain.includes(line))
          .map(({ values }) => ({ values, payments: [] })),
      ];

      if (role !== "opportunity")
        return { type: type.code, ...fitDocument(catalog, type, { ...parts, lines }) };

      const { values } = fitDocument(catalog, { ...type, header: choice.entity }, parts).header;
      return { type: type.code, opportunity: { values } };
    },

    chainOf: ({ header, lines, payments }) => [
      ...payments,
      ...lines.slice(0, parts.lines.length).flatMap((each) => [...each.payments, each]),
      header,
    ],
  };
}
