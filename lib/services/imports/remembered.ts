import { createHash } from "node:crypto";
import { eq } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/connection";
import { settings } from "@/db/schema/settings";
import { headingKey, type Matched } from "@/lib/exchange/columns";
import { MOST_ROWS_ABOVE } from "@/lib/exchange/limits";
import { columnCalled, positionOfHeading } from "@/lib/exchange/meanings";
import type { ReadFile } from "@/lib/exchange/read-file";
import { REASON_HEADING } from "@/lib/exchange/report-wording";
import { columnLetters, type Cell } from "@/lib/exchange/sheet";
import type { Kind } from "./kind";
import { choicesSchema, type Choices, type ImportOptions } from "./options";
import { couldBeOther, titleOf } from "./recognize";

/** For one set of headings, there is one for each kind and title of file. The newest comes first. */
const memoriesSchema = z.array(
  z.object({
    kind: z.string(),
    title: z.string(),
    choices: choicesSchema,
    /** The columns that were given a date, which is a fact about one file. */
    dated: z.array(z.string()),
    /** Whether the user had to say where the headings are. */
    isPlaced: z.boolean(),
  }),
);

type Memory = z.output<typeof memoriesSchema>[number];

const MOST_MEMORIES = 20;

/** Headings are the same in any order, case or spacing. */
function settingName(headings: Cell[]): string {
  const keys = headings
    .filter((each) => each !== "" && each !== REASON_HEADING)
    .map(String)
    .map(headingKey);
  return `import:${createHash("sha256").update(JSON.stringify(keys.sort())).digest("hex")}`;
}

function memoriesOf(db: Database, headings: Cell[]): Memory[] {
  const row = db
    .select()
    .from(settings)
    .where(eq(settings.name, settingName(headings)))
    .get();
  return memoriesSchema.parse(row?.value ?? []);
}

function rekeyed<Value>(
  record: Record<string, Value> | undefined,
  keyOf: (key: string) => string,
): Record<string, Value> | undefined {
  const entries = Object.entries(record ?? {}).map(([key, value]) => [keyOf(key), value] as const);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Each column under one name, whatever the user called it, and whichever letter it has next time. */
function plainChoices(matched: Matched, choices: Choices): Choices {
  const { headings } = matched;
  const nameOf = (text: string): string => columnCalled(matched, text)?.name ?? text;

  function headingOf(text: string): string {
    const position = positionOfHeading(matched, text);
    const heading = headings[position] ?? "";
    const isOwn =
      heading && headings.filter((each) => headingKey(each) === headingKey(heading)).length === 1;

    return isOwn && positionOfHeading(matched, heading) === position
      ? heading
      : columnLetters(position);
  }

  return {
    ...choices,
    columns: rekeyed(choices.columns, headingOf),
    set: rekeyed(choices.set, nameOf),
    values: rekeyed(choices.values, nameOf),
    percent: choices.percent?.length ? [...new Set(choices.percent.map(nameOf))] : undefined,
  };
}

function hasAny(choices: Choices): boolean {
  return Object.values(choices).some(Boolean);
}

/** Keeps the choices of an import that went in. Gives whether there were any besides its kind. */
export function remember(
  db: Database,
  kind: Kind,
  matched: Matched,
  options: ImportOptions,
): boolean {
  const { headings, layout } = matched;
  const isExport = settingName(headings) === settingName(layout.columns.map(({ name }) => name));

  // An export has these very headings, and must come back as it is.
  const harmful = isExport && { set: undefined, percent: undefined, decimal: undefined };
  const choices = plainChoices(matched, choicesSchema.parse({ ...options, ...harmful }));

  const memory: Memory = {
    kind: kind.code,
    title: titleOf(options.fileName),
    choices,
    dated: Object.keys(choices.set ?? {}).filter(
      (name) => columnCalled(matched, name)?.type === "date",
    ),
    isPlaced: options.sheet !== undefined || options.headerRow !== undefined,
  };

  const others = memoriesOf(db, headings).filter(
    (each) => each.kind !== memory.kind || each.title !== memory.title,
  );
  const value = [memory, ...others].slice(0, MOST_MEMORIES);

  db.insert(settings)
    .values({ name: settingName(headings), value })
    .onConflictDoUpdate({ target: settings.name, set: { value } })
    .run();

  return hasAny(choices);
}

export interface Recalled {
  kind: Kind;
  choices: Choices & Pick<ImportOptions, "sheet" | "headerRow">;
  /** The columns that had one value for all rows, which is not safe to carry over. */
  unsure: string[];
}

function chooseAmong(
  memories: Memory[],
  kinds: Kind[],
  file: ReadFile,
  { fileName, replace }: ImportOptions,
): (Recalled & Pick<Memory, "isPlaced">) | undefined {
  const known = memories.filter((memory) => kinds.some(({ code }) => code === memory.kind));
  const namesakes = known.filter(({ title }) => title && title === titleOf(fileName));
  const likely = namesakes.length > 0 ? namesakes : known;

  const [newest] = likely;
  const kind = kinds.find(({ code }) => code === newest?.kind);
  if (!newest || !kind || likely.some((each) => each.kind !== kind.code)) return undefined;
  if (namesakes.length === 0 && couldBeOther(kind, kinds, file, fileName)) return undefined;

  // With a wrong value, replacing would remove what the file is not even about.
  const set = Object.entries(newest.choices.set ?? {});
  const isSure = ([name, value]: [string, string]): boolean =>
    !replace &&
    !newest.dated.includes(name) &&
    likely.every(({ choices }) => (choices.set?.[name] ?? value) === value);

  return {
    kind,
    choices: { ...newest.choices, set: rekeyed(Object.fromEntries(set.filter(isSure)), String) },
    unsure: set.filter((each) => !isSure(each)).map(([name]) => name),
    isPlaced: newest.isPlaced,
  };
}

/** What was chosen when a file with these headings last went in as one of these kinds. */
export function recall(
  db: Database,
  kinds: Kind[],
  file: ReadFile,
  options: ImportOptions,
): Recalled | undefined {
  const sheets = file.sheets.filter(
    ({ name }) => headingKey(name) === headingKey(options.sheet ?? name),
  );

  for (const { name, rows } of sheets) {
    for (const [index, cells] of rows.slice(0, MOST_ROWS_ABOVE).entries()) {
      const found = chooseAmong(memoriesOf(db, cells), kinds, file, options);
      if (!found) continue;

      const place = found.isPlaced && { sheet: name || undefined, headerRow: index + 1 };
      return { ...found, choices: { ...found.choices, ...place } };
    }
  }

  return undefined;
}

/** What the user says now goes before what is remembered, column by column. */
export function withRecalled(options: ImportOptions, { choices }: Recalled): ImportOptions {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const taken = new Set(Object.values(options.columns ?? {}).map(headingKey));
  const columns = Object.entries(choices.columns ?? {}).filter(
    ([, name]) => !name || !taken.has(headingKey(name)),
  );

  const values = Object.entries(options.values ?? {}).map(
    ([name, codes]) => [name, { ...choices.values?.[name], ...codes }] as const,
  );

  return {
    ...options,
    ...choices,
    ...Object.fromEntries(given),
    columns: { ...Object.fromEntries(columns), ...options.columns },
    set: { ...choices.set, ...options.set },
    values: { ...choices.values, ...Object.fromEntries(values) },
    percent: [...(choices.percent ?? []), ...(options.percent ?? [])],
  };
}
