import { groupBy } from "@/lib/engine/model/collections";
import { isSameJson } from "../core/same-json";
import type { Job } from "./job";

export interface Incoming<Row> {
  /** The rows of the file that it was read from. */
  rows?: number[];
  /** Only what the file has columns for, so that the rest is left alone. */
  value: Row;
}

export interface Merge<Row, Stored> {
  incoming: Incoming<Row>[];
  stored: Stored[];
  /** What makes two rows the same row. Several may share one, and are then paired in order. */
  identity(row: Row): string;
  title(row: Row): string;
  detail(row: Row): string;
  /** Whether a stored row already is what a file says. By default, if the file would change no field. */
  isSame?(stored: Stored, row: Row): boolean;
  put(row: Row, before: Stored | undefined): void;
  /** Given, the stored rows that the file leaves out are removed. */
  remove?: false | ((before: Stored) => void);
}

/** Compares a file's rows with the stored ones, reports each, and queues the writes. */
export function merge<Row extends object, Stored extends Row>(
  job: Job,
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

  incoming.forEach(({ rows, value }, index) => {
    const twin = twins[index];
    if (twin)
      return job.tell("unchanged", () => ({ rows, title: title(twin), text: detail(twin) }));

    const before = take(value, () => true);
    const after = plan.isSame ? value : { ...before, ...value };

    job.tell(before ? "changed" : "added", () => ({
      rows,
      title: title(after),
      text: before ? `${detail(before)} → ${detail(after)}` : detail(after),
    }));
    job.queue(() => put(after, before));
  });

  // After a refusal, what seems to be left out may only have been misspelled.
  if (!remove || job.isRefused) return;

  for (const before of [...unpaired.values()].flat()) {
    job.tell("removed", () => ({ title: title(before), text: detail(before) }));
    job.queue(() => remove(before));
  }
}
