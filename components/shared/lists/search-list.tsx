"use client";

import type { ReactNode } from "react";
import { SearchInput } from "../../ui/input";
import { Pager, type PagerProps } from "./pager";

/** A list on the left, and what is selected in it on the right. */
export const LIST_AND_DETAIL =
  "grid grid-cols-[14rem_1fr] items-start gap-4 xl:grid-cols-[19rem_1fr]";

interface SearchListProps<Row> extends PagerProps<Row> {
  search: string;
  onSearch: (search: string) => void;
  /** Shown in the list when it has no rows. */
  emptyText?: string;
  /** The `ListButton` of a row. */
  children: (row: Row) => ReactNode;
  keyOf: (row: Row) => string | number;
}

/** The body of a panel: a search box, a page of rows to select from, and the pager. */
export function SearchList<Row>(props: SearchListProps<Row>): ReactNode {
  const { search, onSearch, emptyText, children, keyOf, paging, param } = props;

  return (
    <>
      <div className="p-2 pb-0">
        <SearchInput label="Search" value={search} onChange={onSearch} className="w-full" />
      </div>

      <ul className="space-y-px p-2">
        {paging.rows.map((row) => (
          <li key={keyOf(row)}>{children(row)}</li>
        ))}
        {paging.total === 0 && emptyText && (
          <li className="px-2 py-4 text-center text-muted">{emptyText}</li>
        )}
      </ul>

      <Pager paging={paging} param={param} />
    </>
  );
}
