import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "./button";
import { ReadOnly } from "./read-only";

export interface Paging {
  /** From 1. */
  page: number;
  pageSize: number;
  total: number;
}

/** One page of some rows. A page past the end gives the last. */
export function pageOf<Row>(
  rows: Row[],
  wanted: number,
  pageSize: number,
): Paging & { rows: Row[] } {
  const page = Math.max(1, Math.min(Math.floor(wanted) || 1, Math.ceil(rows.length / pageSize)));
  return {
    page,
    pageSize,
    total: rows.length,
    rows: rows.slice((page - 1) * pageSize, page * pageSize),
  };
}

export function Pager({
  paging,
  onChange,
}: {
  paging: Paging;
  onChange: (page: number) => void;
}): ReactNode {
  const { page, pageSize, total } = paging;
  if (total <= pageSize) return null;

  const last = Math.min(page * pageSize, total);
  const [from, to, of] = [(page - 1) * pageSize + 1, last, total].map((each) =>
    each.toLocaleString("en"),
  );

  return (
    <div className="flex items-center justify-end gap-1 border-t px-2 py-1.5">
      <span className="mr-1 text-xs text-muted tabular-nums">
        {from}–{to} of {of}
      </span>
      <ReadOnly when={false}>
        <IconButton
          label="Previous page"
          icon={ChevronLeft}
          disabled={page === 1}
          onClick={() => onChange(page - 1)}
        />
        <IconButton
          label="Next page"
          icon={ChevronRight}
          disabled={last === total}
          onClick={() => onChange(page + 1)}
        />
      </ReadOnly>
    </div>
  );
}
