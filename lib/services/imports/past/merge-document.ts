import type { PastContent, PastLine, PastPart } from "@/db/schema/scenarios";
import { groupBy } from "@/lib/engine/model/collections";
import { isEmpty } from "@/lib/engine/model/values";
import type { ReadDocument, ReadPart } from "./read-document";
import type { Shape } from "./shape";

/** A column that the file lacks is left alone. An empty cell clears its value, if it may. */
function patched<Part extends PastPart>(stored: Part, read: ReadPart, mayClear = true): Part {
  const filled = <Fields extends object>(fields: Fields): object =>
    Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null));
  const over = (before: object | undefined, after: object): object =>
    filled({ ...before, ...(mayClear ? after : filled(after)) });

  const figures = over(stored.figures, read.figures);

  return {
    ...stored,
    values: over(stored.values, read.values),
    figures: Object.keys(figures).length > 0 ? figures : undefined,
  };
}

const numberOf = ({ values }: Pick<PastPart, "values">): number => Number(values.LINE_NUMBER ?? 0);

const highest = (numbers: number[]): number =>
  numbers.reduce((most, each) => Math.max(most, each), 0);

export interface Merged {
  content: PastContent;
  /** How many stored lines the file takes away. */
  lost: number;
  /** Whether it adds lines to those of another file. */
  isContinued: boolean;
}

/**
 * A file that has one of a document's lines again is a correction: it takes the place of all the
 * lines that came with that one. A file with only other lines continues the document. A line is
 * known by its number, or in a file without numbers by its item.
 */
export function mergeDocument(
  shape: Shape,
  stored: PastContent,
  read: ReadDocument,
  replace: boolean,
): Merged {
  const key = read.lines.some((line) => !isEmpty(line.values.LINE_NUMBER)) ? "LINE_NUMBER" : "ITEM";
  const unpaired = groupBy(stored.lines, ({ values }) => values[key] ?? null);
  const partners = read.lines.map(({ values }) => unpaired.get(values[key] ?? null)?.shift());

  const corrected = new Set(partners.flatMap((line) => (line ? [line.batch] : [])));
  const isReplaced = replace && read.lines.length > 0;
  const kept = isReplaced ? [] : stored.lines.filter(({ batch }) => !corrected.has(batch));

  const isContinued = corrected.size === 0 && kept.length > 0 && read.lines.length > 0;
  const [batch] = isContinued ? [highest(kept.map((line) => line.batch ?? 0)) + 1] : corrected;

  const lines = read.lines.map((line, index): PastLine =>
    patched(partners[index] ?? { values: {}, payments: [], batch }, line),
  );

  if (shape.line.attributes.some(({ code }) => code === "LINE_NUMBER")) {
    let last = highest([...kept, ...lines].map(numberOf));
    for (const { values } of lines) values.LINE_NUMBER ??= ++last;
  }

  // Reports often give the header on an order's first row alone, which another file may have had.
  const isPart = kept.length > 0 && lines.length > 0;
  const all = [...kept, ...lines];

  if (isPart) all.sort((a, b) => numberOf(a) - numberOf(b) || (a.batch ?? 0) - (b.batch ?? 0));

  return {
    content: { ...stored, header: patched(stored.header, read.header, !isPart), lines: all },
    lost: stored.lines.length - kept.length - partners.filter(Boolean).length,
    isContinued,
  };
}
