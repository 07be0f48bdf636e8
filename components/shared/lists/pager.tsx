"use client";

import { ChevronLeft, ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import { slicePage, type Page } from "@/lib/engine/model/paging";
import { IconButton } from "../../ui/button";
import { ReadOnly } from "../../ui/read-only";
import { useUrl } from "../session/use-url";

/** A page that can be turned without loading the screen again. */
interface TurningPage<Row> extends Page<Row> {
  turnTo: (page: number) => void;
}

/** Pages the main list of a screen, whose rows are all at hand. The number is kept in the URL. */
export function useUrlPage<Row>(rows: Row[], pageSize: number, first = 1): TurningPage<Row> {
  const url = useUrl();
  return {
    ...slicePage(rows, url.get("page") ?? first, pageSize),
    turnTo: (page) => url.set({ page }),
  };
}

/** Pages a list that a link need not lead back to. */
export function useLocalPage<Row>(rows: Row[], pageSize: number): TurningPage<Row> {
  const [page, turnTo] = useState(1);
  return { ...slicePage(rows, page, pageSize), turnTo };
}

export interface PagerProps<Row> {
  /** From one of the hooks above, or from the server. */
  paging: Page<Row> & Partial<TurningPage<Row>>;
  /** For a page from the server: the parameter of the URL that it reads the number from. */
  param?: string;
}

export function Pager<Row>({ paging, param = "page" }: PagerProps<Row>): ReactNode {
  const url = useUrl();
  const { page, pageSize, total, turnTo = (next: number) => url.load({ [param]: next }) } = paging;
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
          onClick={() => turnTo(page - 1)}
        />
        <IconButton
          label="Next page"
          icon={ChevronRight}
          disabled={last === total}
          onClick={() => turnTo(page + 1)}
        />
      </ReadOnly>
    </div>
  );
}
