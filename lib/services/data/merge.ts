import { groupBy } from "@/lib/engine/model/collections";
import type { Outcome, ReportEntry } from "@/lib/exchange/report-wording";
import { isSameJson } from "../core/same-json";
import { lossesOf } from "./losses";

export interface Incoming<Row> {
  /** The rows of the file that it was read from. */
  rows?: number[];
  /** Only what the file has columns for, so that the rest is left alone. */
  value: Row;
}

/** Where a merge reports to, and queues its writes. */
export interface MergePlanner {
  tell(outcome: Outcome, entry: () => ReportEntry): void;
  queue(write: () => void): void;
  isRefused: boolean;
}

export interface Merge<Row, Stored> {
  incoming: Incoming<Row>[];
  stored: Stored[];
  /** What makes two rows the same row. Several may share one. */
  identity(row: Row): string;
  /** Of several that share an identity: whether these two are the likeliest pair. */
  isNear?(stored: Stored, row: Row): boolean;
  title(row: Row): string;
  detail(row: Row): string;
  /** Whether a stored row already is what a file says. By default, if the file would change no field. */
  isSame?(stored: Stored, row: Row): boolean;
  /** Whether a row says that it is no longer there. `put` then has to remove it. */
  isGone?(row: Row): boolean;
  /**
   * Why a row is refused, once merged with the stored row. A row is in doubt if it could mean any
   * of several stored rows. Unless refused, such a row is added.
   */
  whyNot?(row: Row, isInDoubt: boolean): string | undefined;
  put(row: Row, before: Stored | undefined): void;
  /** Given, the stored rows that the file leaves out are removed. */
  remove?: false | ((before: Stored) => void);
}

/** Compares a file's rows with the stored ones, reports each, and queues the writes. */
export function merge<Row extends object, Stored extends Row>(
  planner: MergePlanner,
  plan: Merge<Row, Stored>,
): void {
  const { incoming, identity, title, detail, put, remove } = plan;
  const isSame = plan.isSame ?? ((stored, row) => isSameJson(stored, { ...stored, ...row }));
  const unpaired = groupBy(plan.stored, identity);

  function take(row: Row, fits: (stored: Stored) => boolean): Stored | undefined {
    const candidates = unpaired.get(identity(row)) ?? [];
    const index = candidates.findIndex(fits);

    return index < 0 ? undefined : candidates.splice(index, 1)[0];
  }

  // Equal rows pair off first, so that a changed one cannot take the partner of an unchanged one.
  const twins = incoming.map(({ value }) => take(value, (stored) => isSame(stored, value)));

  const near = incoming.map(({ value }, index) =>
    twins[index] ? undefined : take(value, (stored) => plan.isNear?.(stored, value) ?? false),
  );

  // The rest pair off in order, but only if the file has enough rows to leave no doubt which is meant.
  const waiting = groupBy(
    incoming.filter((_, index) => !twins[index] && !near[index]),
    ({ value }) => identity(value),
  );
  const doubtful = new Set(
    [...waiting].flatMap(([key, rows]) =>
      rows.length < (unpaired.get(key)?.length ?? 0) ? key : [],
    ),
  );

  incoming.forEach(({ rows, value }, index) => {
    const twin = twins[index];
    if (twin)
      return planner.tell("unchanged", () => ({ rows, title: title(twin), text: detail(twin) }));

    const isInDoubt = !near[index] && doubtful.has(identity(value));
    const before = near[index] ?? take(value, () => !isInDoubt);
    const after = plan.isSame ? value : { ...before, ...value };

    const reason = plan.whyNot?.(after, isInDoubt);
    if (reason) return planner.tell("refused", () => ({ rows, title: title(after), text: reason }));

    const isGone = plan.isGone?.(value);
    if (isGone && !before) return planner.tell("unchanged", () => ({ rows, title: title(value) }));

    planner.tell(isGone ? "removed" : before ? "changed" : "added", () => ({
      rows,
      title: title(after),
      text: before ? `${detail(before)} → ${detail(after)}` : detail(after),
      loses: before && !isGone ? lossesOf(before, { ...before, ...value }) : undefined,
    }));
    planner.queue(() => put(after, before));
  });

  // After a refusal, what seems to be left out may only have been misspelled.
  if (!remove || planner.isRefused) return;

  for (const before of [...unpaired.values()].flat()) {
    planner.tell("removed", () => ({ title: title(before), text: detail(before) }));
    planner.queue(() => remove(before));
  }
}
