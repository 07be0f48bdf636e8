import { eq, sql } from "drizzle-orm";
import { pastDocuments } from "@/db/schema/scenarios";
import { incoming, placeholders } from "@/db/statements";
import type { Attribute, DocumentType } from "@/lib/engine/model/dictionary";
import type { Values } from "@/lib/engine/model/values";
import { countWording } from "@/lib/engine/model/wording";
import type { Column } from "@/lib/exchange/columns";
import type { TableRow } from "@/lib/exchange/table-row";
import { merge, type Incoming } from "../../data/merge";
import { KEY_HOLDER } from "../../data/records/stored-records";
import type { LoadedSetup } from "../../setup/load-draft";
import type { Kind } from "../kind";
import type { ImportPlanner } from "../planner";

type Stored = typeof pastDocuments.$inferSelect;
type Read = Pick<Stored, "name" | "content">;

/** An attribute with the code of its column. */
type Placed = Attribute & { at: string };

/** The attributes that hold a document's own number. */
const NUMBERS = ["ORDER_NUMBER", "QUOTE_NUMBER"];

function columnsOf(type: DocumentType, header: Placed[], line: Placed[]): Column[] {
  const aliases = [
    type.name,
    ...["Number", "No", "Id"].map((word) => `${type.name} ${word}`),
    "Document",
  ];
  const isOnHeader = (name: string): boolean => header.some((each) => each.name === name);

  return [
    { code: "document", name: `${type.name} Number`, aliases, required: true },
    ...header.map(({ at, name, type: valueType, column, code }) => ({
      code: at,
      name,
      type: valueType,
      aliases: [code, column ?? code],
    })),
    ...line.map(({ at, name, type: valueType, column, code }) =>
      isOnHeader(name)
        ? { code: at, name: `Line ${name}`, type: valueType }
        : { code: at, name, type: valueType, aliases: [`Line ${name}`, code, column ?? code] },
    ),
  ];
}

export function pastDocumentsKind({ catalog }: LoadedSetup, type: DocumentType): Kind {
  const attributesOf = (entity: string | undefined, part: string): Placed[] =>
    (catalog.entities.get(entity ?? "")?.attributes ?? []).map((each) => ({
      ...each,
      at: `${part} ${each.code}`,
    }));

  const number = attributesOf(type.header, "header").find(({ code }) => NUMBERS.includes(code));
  const header = attributesOf(type.header, "header").filter(({ code }) => code !== number?.code);
  const line = attributesOf(type.line, "line");
  const noun = type.name.toLowerCase();

  function entered(planner: ImportPlanner, row: TableRow, attributes: Placed[]): Values {
    const given = attributes.filter(({ at }) => row.cell(at) !== "");
    return Object.fromEntries(given.map((each) => [each.code, planner.value(row, each.at, each)]));
  }

  function readInto(
    documents: Map<string, Required<Incoming<Read>>>,
    planner: ImportPlanner,
    row: TableRow,
  ): void {
    const id = String(planner.value(row, "document", KEY_HOLDER) ?? row.required("document"));
    const [values, lineValues] = [entered(planner, row, header), entered(planner, row, line)];

    const blank = {
      fromOpportunity: false,
      header: { values: number ? { [number.code]: id } : {} },
      lines: [],
      payments: [],
    };
    const document: Required<Incoming<Read>> = documents.get(id) ?? {
      rows: [],
      value: { name: `${type.name} ${id}`, content: blank },
    };
    const { content } = document.value;

    const clash = header.find(
      ({ code }) =>
        code in values && (content.header.values[code] ?? values[code]) !== values[code],
    );
    if (clash) row.refuse(clash.at, `An earlier row gives this ${noun} another ${clash.name}.`);

    Object.assign(content.header.values, values);

    if (Object.keys(lineValues).length > 0) {
      const numbered = line.some(({ code }) => code === "LINE_NUMBER") && {
        LINE_NUMBER: content.lines.length + 1,
      };
      content.lines.push({ values: { ...numbered, ...lineValues }, payments: [] });
    }

    documents.set(id, document);
    document.rows.push(row.number);
  }

  return {
    code: `past-${type.code.toLowerCase()}s`,
    name: `Past ${noun}s`,
    group: "Other data",
    help: `One row for each line, with the ${noun}’s number. Fill in only what people entered: what is left empty is defaulted when the impact of a change is measured.`,
    lands: "data",
    replaces: `all other past ${noun}s`,
    sample:
      type.code === "ORDER"
        ? "past-orders.csv"
        : type.code === "QUOTE"
          ? "past-quotes.csv"
          : undefined,
    layouts: [
      {
        name: `Past ${type.name}s`,
        columns: columnsOf(type, header, line),
        together: ["document"],
      },
    ],
    owners: [type.header, type.line].flatMap((code = "") => {
      const entity = catalog.entities.get(code);
      return entity ? { of: "entity", code, name: entity.name } : [];
    }),

    plan(planner) {
      const { db } = planner.caller;
      const documents = new Map<string, Required<Incoming<Read>>>();
      planner.read(planner.table, (row) => readInto(documents, planner, row));

      const put = db
        .insert(pastDocuments)
        .values({ ...placeholders("name", "content"), type: type.code, sample: false })
        .onConflictDoUpdate({
          target: [pastDocuments.type, pastDocuments.name],
          set: { ...incoming("content", "sample"), recordedAt: null },
        })
        .prepare();
      const remove = db
        .delete(pastDocuments)
        .where(eq(pastDocuments.id, sql.placeholder("id")))
        .prepare();

      merge<Read, Stored>(planner, {
        incoming: [...documents.values()],
        stored: db.select().from(pastDocuments).where(eq(pastDocuments.type, type.code)).all(),
        identity: ({ name }) => name,
        title: ({ name }) => name,
        detail: ({ content }) => countWording(content.lines.length, "line"),
        put: (document) => put.run(document),
        remove: planner.options.replace && ((before) => remove.run(before)),
      });
    },
  };
}
