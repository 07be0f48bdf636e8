import { groupBy } from "@/lib/engine/model/collections";
import { quote } from "@/lib/engine/model/values";
import { countWording, listWording } from "@/lib/engine/model/wording";
import { RowError } from "@/lib/exchange/errors";
import type { TableRow } from "@/lib/exchange/table-row";
import type { Item } from "../../setup/items";
import type { RegisteredKind } from "../../setup/kinds";
import { realChanges, type RealChange } from "../../setup/write-changes";
import type { ImportPlanner } from "../planner";
import { Revision } from "../revision";
import { cellReader, cellWriter } from "./cells";
import { subjectReader, type Subject } from "./find-items";
import { elementsOf, fieldsOf, itemColumns, type Sheet } from "./layout";
import { itemReader, MOST_NAMED, type Rows } from "./read-item";
import { whyNotCurrent } from "./read-list";

interface Sorted {
  row: TableRow;
  subject: Subject;
  /** Whether it counts for its item's list. */
  isCurrent: boolean;
  /** A date that cannot be read, which refuses the other rows of its item too. */
  fault?: RowError;
}

/** What a step gives, or else its refusal. */
function attempt<Result>(step: () => Result): Result | RowError {
  try {
    return step();
  } catch (error) {
    if (error instanceof RowError) return error;
    throw error;
  }
}

/** Tells which item each row is about, and reports the rows that are left out. */
function sortRows(
  planner: ImportPlanner,
  sheet: Sheet,
  readSubject: (row: TableRow) => Subject,
): Sorted[] {
  const skipping = itemColumns(sheet).filter(({ skipsEmpty }) => skipsEmpty);
  const firstKey = itemColumns(sheet).find(({ key }) => key)?.code ?? "";

  function sortRow(row: TableRow): Sorted[] {
    const empty = skipping.find(({ code }) => row.cell(code) === "")?.skipsEmpty;

    const ended = sheet.list?.isDated && attempt(() => whyNotCurrent(row));
    const reason = empty ?? ended;

    if (typeof reason === "string") {
      planner.tell("skipped", () => ({ rows: [row.number], title: "", text: reason }));

      // An item whose rows have all ended is left with none.
      const subject = attempt(() => readSubject(row));
      const isThere = !(subject instanceof RowError) && planner.named.items.has(subject.key);
      return isThere ? [{ row, subject, isCurrent: false }] : [];
    }

    const subject = readSubject(row);
    if (!sheet.list) planner.claim(row, firstKey, subject.key);
    return [{ row, subject, isCurrent: true, fault: reason || undefined }];
  }

  return planner.read(planner.table, sortRow).flat();
}

/** Says what new items get without a word in the file. */
function noticeFallbacks(planner: ImportPlanner, { label }: RegisteredKind, sheet: Sheet): void {
  const writeCell = cellWriter(planner.named.items);

  for (const column of itemColumns(sheet))
    if (column.fallback !== undefined && !planner.table.has(column.code))
      planner.notice(
        `The file has no ${column.name}, so a new ${label} gets ${writeCell(column, column.fallback)}.`,
      );
}

function noticeFractions(planner: ImportPlanner, sheet: Sheet, changed: RealChange[]): void {
  const percents = changed.flatMap(({ item }) => sheet.percentsOf?.(item.value) ?? []);
  const fraction = percents.find((each) => each > 0 && each < 1);

  if (fraction && percents.every((each) => each <= 1))
    planner.notice(
      `No percentage is above 1, and ${fraction} is read as ${fraction}%. If these are fractions, say that the column holds fractions.`,
    );
}

/** A file that gives offers their products may miss an offer, which then applies to everything. */
function noticeStillEmpty(
  planner: ImportPlanner,
  sheet: Sheet,
  changed: RealChange[],
  unlisted: Item[],
): void {
  const isEmpty = (item: Item): boolean =>
    elementsOf(sheet.list, fieldsOf(sheet, item)).length === 0;
  const fillsLists = changed.some(
    ({ before, item }) => before && isEmpty(before) && !isEmpty(item),
  );
  const names = unlisted.filter(isEmpty).map((item) => quote(fieldsOf(sheet, item).name));

  if (!sheet.list?.whenEmpty || !fillsLists || names.length === 0) return;

  const more = names.length > MOST_NAMED ? [countWording(names.length - MOST_NAMED, "other")] : [];
  const listed = listWording([...names.slice(0, MOST_NAMED), ...more]);

  planner.notice(`Not in this file, and so still ${sheet.list.whenEmpty}: ${listed}.`);
}

export function planTable(planner: ImportPlanner, kind: RegisteredKind, sheet: Sheet): void {
  const { named, options } = planner;
  const revision = new Revision(planner);

  const items = [...named.items].filter(([, item]) => item.kind === kind.name);
  const stored = items.map(([, item]) => fieldsOf(sheet, item));

  const readCell = cellReader(planner, sheet, stored);
  const readItem = itemReader(planner, kind, sheet, readCell);
  const sorted = sortRows(planner, sheet, subjectReader(planner, kind, sheet, stored, readCell));
  const groups = groupBy(sorted, ({ subject }) => subject.key);

  for (const group of groups.values()) {
    const [{ subject }] = group as [Sorted];
    const rows = group.map(({ row }) => row) as Rows;
    const current = group.flatMap(({ row, isCurrent }) => (isCurrent ? row : []));
    const place = { rows: rows.map(({ number }) => number) };

    const read =
      group.find(({ fault }) => fault)?.fault ?? attempt(() => readItem(subject, rows, current));

    if (read instanceof RowError) {
      planner.tell("refused", () => ({ ...place, title: read.where ?? "", text: read.reason }));
      continue;
    }

    if (subject.newOwner) revision.put(subject.newOwner);
    revision.account(revision.put(read.item), place, read.remark);
  }

  const changed = realChanges(named, revision.changes).filter(
    ({ item }) => item.kind === kind.name,
  );

  if (changed.some(({ before }) => !before)) noticeFallbacks(planner, kind, sheet);
  noticeFractions(planner, sheet, changed);

  const owners = new Set(sorted.map(({ subject }) => subject.fields.owner));

  const unlisted = items.filter(([key, { owner }]) => !groups.has(key) && owners.has(owner));

  if (options.replace) for (const [key] of unlisted) revision.remove(key);
  else
    noticeStillEmpty(
      planner,
      sheet,
      changed,
      unlisted.map(([, item]) => item),
    );

  revision.finish();
}
