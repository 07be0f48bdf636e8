import type { DocumentType } from "@/lib/engine/model/dictionary";
import type { LoadedSetup } from "../../setup/load-draft";
import type { Kind } from "../kind";
import { exportTable } from "../past/export-table";
import { planDocuments } from "../past/plan-documents";
import { NUMBER, shapeOf } from "../past/shape";
import { storedDocuments } from "../past/stored-documents";

const SAMPLES: Record<string, string> = { ORDER: "past-orders.csv", QUOTE: "past-quotes.csv" };

export function pastDocumentsKind({ catalog }: LoadedSetup, type: DocumentType): Kind {
  const shape = shapeOf(catalog, type);
  const { noun, columns } = shape;

  return {
    code: `past-${type.code.toLowerCase()}s`,
    name: `Past ${noun}s`,
    group: "Other data",
    help: `Finished ${noun}s, with their prices: one row for each line, with the ${noun}’s number. Headers and lines can also be two files or two sheets, in either order.`,
    lands: "data",
    replaces: `all other past ${noun}s`,
    sample: SAMPLES[type.code],
    owners: [type.header, type.line].flatMap((code = "") => {
      const entity = catalog.entities.get(code);
      return entity ? { of: "entity", code, name: entity.name } : [];
    }),

    // Either sheet may hold headers, lines or both.
    layouts: [`Past ${type.name}s`, `Past ${type.name} Lines`].map((name) => ({
      name,
      columns,
      together: [NUMBER],
    })),

    plan: (planner) => planDocuments(planner, shape),
    wholeTable: ({ db }) => exportTable(shape, storedDocuments(db, type)),
  };
}
