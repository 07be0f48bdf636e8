import type { PastContent } from "@/db/schema/scenarios";
import { countWording, listWording } from "@/lib/engine/model/wording";
import { RowError } from "@/lib/exchange/errors";
import type { ReportEntry } from "@/lib/exchange/report-wording";
import type { Table } from "@/lib/exchange/table";
import type { TableRow } from "@/lib/exchange/table-row";
import { isSameJson } from "../../core/same-json";
import { KEY_HOLDER } from "../../data/records/stored-records";
import { BLANK_CONTENT } from "../../evaluation/preview/samples";
import type { ImportPlanner } from "../planner";
import { describeChange } from "./describe-change";
import { mergeDocument } from "./merge-document";
import { documentReader, type ReadDocument } from "./read-document";
import { NUMBER, type Shape } from "./shape";
import { storedDocuments, type StoredDocuments } from "./stored-documents";

const DOCUMENTS_PER_REPORT = 1000;

interface Sheet {
  table: Table;
  rowsByNumber: Map<string, TableRow[]>;
  read: (rows: TableRow[]) => ReadDocument;
}

/** What one sheet has of a document, and where. */
interface Piece extends ReadDocument {
  place: Pick<ReportEntry, "rows" | "sheet">;
}

/** A document's rows need not follow one another. */
function sheetOf(planner: ImportPlanner, shape: Shape, table: Table): Sheet {
  const rowsByNumber = new Map<string, TableRow[]>();

  for (const row of table.rows()) {
    try {
      const number = String(planner.value(row, NUMBER, KEY_HOLDER) ?? row.required(NUMBER));
      if (!rowsByNumber.get(number)?.push(row)) rowsByNumber.set(number, [row]);
    } catch (error) {
      if (!(error instanceof RowError)) throw error;

      const { where: title = "", reason: text } = error;
      planner.tell("refused", () => ({ ...planner.placeOf(table, [row.number]), title, text }));
    }
  }

  return { table, rowsByNumber, read: documentReader(planner, shape, table) };
}

/** Plans one document at a time, and keeps only its JSON, so that a full file fits in memory. */
class DocumentPlanner {
  private readonly stored: StoredDocuments;
  private readonly seen = new Set<number>();
  private readonly counts = { lost: 0, continued: 0, disagreeing: 0 };
  private readonly disagreements = new Set<string>();
  private greatestDiscount = 0;

  constructor(
    private readonly planner: ImportPlanner,
    private readonly shape: Shape,
  ) {
    this.stored = storedDocuments(planner.caller.db, shape.type);
  }

  /** Names all of its rows, as a document without one of its lines would be a wrong one. */
  private refuse(name: string, pieces: Piece[]): void {
    for (const { place, refusals } of pieces) {
      const [first] = refusals;
      const others = refusals.length - 1;

      const reasons = [
        first?.error.reason ?? `${name} is refused in the other sheet.`,
        first && place.rows?.length !== 1 && `Row ${first.row} stops all of ${name}.`,
        others > 0 && `It has ${countWording(others, "more row")} to mend.`,
      ];

      this.planner.tell("refused", () => ({
        ...place,
        title: first?.error.where ?? name,
        text: reasons.filter(Boolean).join(" "),
      }));
    }
  }

  private tellDropped(title: string, pieces: Piece[]): void {
    if (pieces.some(({ dropped }) => dropped.length > 0)) this.counts.disagreeing++;

    for (const { place, dropped } of pieces) {
      for (const { row, name, text } of dropped) {
        this.disagreements.add(name);
        this.planner.tell("skipped", () => ({ ...place, rows: [row], title, text }));
      }
    }
  }

  plan(number: string, pieces: Piece[]): void {
    const { planner, shape, stored, counts } = this;
    const before = stored.find(number);
    const name = before?.name ?? stored.nameOf(number);

    if (before) this.seen.add(before.id);
    if (pieces.some(({ refusals }) => refusals.length > 0)) return this.refuse(name, pieces);

    // Nothing is kept of a recorded call, as the file is the fuller account of it.
    let content: PastContent =
      before && !before.recordedAt
        ? before.content
        : { ...BLANK_CONTENT, header: { values: shape.number ? { [shape.number]: number } : {} } };
    let mayReplace = planner.options.replace;

    for (const piece of pieces) {
      const merged = mergeDocument(shape, content, piece, mayReplace);

      content = merged.content;
      mayReplace &&= piece.lines.length === 0;
      counts.lost += merged.lost;
      counts.continued += Number(merged.isContinued);

      for (const { figures } of piece.lines)
        this.greatestDiscount = Math.max(this.greatestDiscount, Number(figures.discount ?? 0));
    }

    const enteredOnly =
      pieces.find((piece) => piece.enteredOnly !== undefined)?.enteredOnly ??
      planner.options.enteredOnly ??
      false;
    const isSame = before?.enteredOnly === enteredOnly && isSameJson(before.content, content);

    this.tellDropped(name, pieces);
    planner.tell(isSame ? "unchanged" : before ? "changed" : "added", () => ({
      ...pieces[0]?.place,
      title: name,
      text:
        before && !isSame
          ? describeChange(planner.named, shape, before, { content, enteredOnly })
          : countWording(content.lines.length, "line"),
    }));

    if (!isSame) this.queuePut({ name, json: JSON.stringify(content), enteredOnly });
  }

  /** Apart from `plan`, so that the queued write does not hold on to all that was read. */
  private queuePut(document: Parameters<StoredDocuments["put"]>[0]): void {
    this.planner.queue(() => this.stored.put(document));
  }

  removeOthers(): void {
    for (const { id, name, content } of this.stored.all()) {
      if (this.seen.has(id)) continue;

      const text = countWording(content.lines.length, "line");
      this.planner.tell("removed", () => ({ title: name, text }));
      this.planner.queue(() => this.stored.remove(id));
    }
  }

  notices(): string[] {
    const { noun } = this.shape;
    const { lost, continued, disagreeing } = this.counts;

    return [
      disagreeing > 0 &&
        `The rows of ${countWording(disagreeing, noun)} disagree on ${listWording([...this.disagreements])}. The first value is kept, and the others are listed as left out. To keep them all, read the column as an attribute of the line.`,
      continued > 0 &&
        `This file adds its lines to those already stored for ${countWording(continued, noun)}.`,
      lost > 0 &&
        `This takes away ${countWording(lost, "stored line")} that the file’s ${noun}s no longer have. If the file only continues those ${noun}s, give both files a Line Number column.`,
      this.greatestDiscount > 0 &&
        this.greatestDiscount < 1 &&
        `Every discount is under 1 percent. If ${this.greatestDiscount} is a fraction, say that the column holds fractions.`,
    ].filter((text) => text !== false);
  }
}

export function planDocuments(planner: ImportPlanner, shape: Shape): void {
  const sheets = planner.input.tables.flatMap((table) =>
    table ? sheetOf(planner, shape, table) : [],
  );
  const numbers = new Set(sheets.flatMap(({ rowsByNumber }) => [...rowsByNumber.keys()]));
  const documents = new DocumentPlanner(planner, shape);
  let done = 0;

  for (const number of numbers) {
    if (done++ % DOCUMENTS_PER_REPORT === 0)
      planner.input.onProgress({ stage: "checking", share: done / numbers.size });

    const pieces = sheets.flatMap(({ table, rowsByNumber, read }) => {
      const rows = rowsByNumber.get(number);
      const place =
        rows &&
        planner.placeOf(
          table,
          rows.map((row) => row.number),
        );

      rowsByNumber.delete(number);
      return rows && place ? { ...read(rows), place } : [];
    });

    documents.plan(number, pieces);
  }

  // After a refusal, what seems to be left out may only have been misspelled.
  if (planner.options.replace && !planner.isRefused) documents.removeOthers();
  for (const text of documents.notices()) planner.notice(text);
}
