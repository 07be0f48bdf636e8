import { useUrl } from "../session/use-url";

export interface Selection<Row> {
  /** The row being edited. There is none while something new is being made. */
  row?: Row;
  /** The row that the new one starts as a copy of. */
  original?: Row;
  isNew: boolean;
  /** Differs for each thing that can be in the editor. */
  subject: string;
  select: (id: string) => void;
  startNew: (copyOf?: string) => void;
  /** Moves on after a save, a delete or a cancel, without asking about the edits. */
  settle: (id?: string) => void;
}

/** Which row of a list is in the editor beside it, as the URL has it. */
export function useSelection<Row>(
  rows: Row[],
  idOf: (row: Row) => string,
  fallback = rows[0],
  /** Whether selecting a row loads the screen again, to get that row's members. */
  { loads = false } = {},
): Selection<Row> {
  const url = useUrl();
  const find = (id: string | undefined): Row | undefined => rows.find((row) => idOf(row) === id);

  const isNew = url.get("new") !== undefined;
  const row = isNew ? undefined : (find(url.get("selected")) ?? fallback);
  const copy = url.get("copy");

  return {
    row,
    original: isNew ? find(copy) : undefined,
    isNew,
    subject: row ? `row ${idOf(row)}` : `new ${copy}`,

    select(id) {
      if (row && id === idOf(row)) return;

      if (loads) url.open({ selected: id, search: url.get("search"), page: url.get("page") });
      else
        url.select({
          selected: id,
          new: undefined,
          copy: undefined,
          find: undefined,
          lines: undefined,
        });
    },
    startNew: (copyOf) => url.select({ new: 1, copy: copyOf }),
    settle: (id = copy) =>
      (loads ? url.load : url.set)({ selected: id, new: undefined, copy: undefined }),
  };
}
