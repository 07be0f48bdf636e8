"use client";

import { Copy, Inbox, Lock, Plus, Trash2, type LucideIcon } from "lucide-react";
import { useState, type ReactNode } from "react";
import { matchesSearch } from "@/lib/engine/model/search";
import type { Named } from "@/lib/engine/model/wording";
import type { Listed } from "@/lib/services/setup/list-rows";
import { ListButton } from "../../ui/button";
import { EmptyState } from "../../ui/empty-state";
import { Notice } from "../../ui/notice";
import { Panel } from "../../ui/panel";
import { useUrlPage } from "../lists/pager";
import { LIST_AND_DETAIL, SearchList } from "../lists/search-list";
import { useSearch } from "../session/use-url";
import { EditButton, useMay } from "../session/visitor";
import { DeleteItemDialog } from "./delete-dialog";
import { EditorForm, type AnyEditor } from "./editor-form";
import { FindingsBeside } from "./findings-beside";
import { RowBadges, type RowState } from "./row-badges";
import type { Selection } from "./use-selection";
import { WhereUsed } from "./uses-list";

type NamedRow = Listed<RowState & Named>;

const PAGE_SIZE = 25;

interface MasterDetailProps<Row> {
  title: string;
  /** What one row is called: "condition". */
  noun: string;
  rows: Row[];
  selection: Selection<Row>;
  editor: AnyEditor;
  summaryOf: (row: Row) => string;
  /** What can still be done with the selected row, if it is seeded. */
  seededNote?: string;
  /** Adds a Where used list under the fields, and is its text while nothing uses the row. */
  unusedNote?: ReactNode;
  /** What goes with a row when it is deleted. */
  consequence?: string;
  /** Shown in the dialog that asks before a delete. */
  beforeDelete?: ReactNode;
  /** Panels under the editor, such as the members of the selected row. */
  below?: ReactNode;
  canCopy?: boolean;
  /** What the screen is for, and other ways to fill it, while it has no rows. */
  empty?: { icon: LucideIcon; hint: string; actions?: ReactNode };
  /** The fields of the editor. */
  children: ReactNode;
}

function List<Row extends NamedRow>({
  title,
  noun,
  rows,
  selection,
  summaryOf,
}: MasterDetailProps<Row>): ReactNode {
  const [search, setSearch] = useSearch();

  const matches = rows.filter((row) => matchesSearch(search, row.name, summaryOf(row)));
  const selectedPage =
    Math.floor(matches.findIndex((row) => row === selection.row) / PAGE_SIZE) + 1;
  const paging = useUrlPage(matches, PAGE_SIZE, selectedPage);

  return (
    <Panel
      title={title}
      actions={
        <EditButton icon={Plus} aria-label={`New ${noun}`} onClick={() => selection.startNew()}>
          New
        </EditButton>
      }
    >
      <SearchList
        paging={paging}
        search={search}
        onSearch={setSearch}
        keyOf={(row) => row.code}
        emptyText={rows.length > 0 ? "Nothing matches." : "None yet."}
      >
        {(row) => (
          <ListButton isSelected={row === selection.row} onClick={() => selection.select(row.code)}>
            <span className="flex flex-wrap items-center gap-x-1.5">
              <span className="min-w-24 flex-1 font-medium">{row.name}</span>
              <RowBadges enabled={row.enabled} notLive={row.notLive} />
              {row.seeded && (
                <Lock
                  role="img"
                  aria-hidden={false}
                  aria-label="Seeded"
                  className="size-3 text-muted"
                />
              )}
            </span>
            <span className="line-clamp-2 text-xs text-muted">{summaryOf(row)}</span>
          </ListButton>
        )}
      </SearchList>
    </Panel>
  );
}

/** A searchable list of named rows, beside the editor of the one selected. */
export function MasterDetail<Row extends NamedRow>(props: MasterDetailProps<Row>): ReactNode {
  const { noun, selection, seededNote, unusedNote, consequence, below, canCopy = true } = props;
  const { row } = selection;
  const mayEdit = useMay();
  const [deleting, setDeleting] = useState<Row>();

  if (props.rows.length === 0 && !selection.isNew) {
    const { icon = Inbox, hint, actions } = props.empty ?? {};

    const buttons = (
      <div className="flex gap-2 empty:hidden">
        <EditButton variant="primary" icon={Plus} onClick={() => selection.startNew()}>
          New {noun}
        </EditButton>
        {actions}
      </div>
    );

    return (
      <div className="rounded-lg border bg-surface">
        <EmptyState icon={icon} title={`No ${noun}s yet`} action={buttons}>
          {hint}
        </EmptyState>
      </div>
    );
  }

  const actions = row && (
    <>
      {canCopy && (
        <EditButton icon={Copy} onClick={() => selection.startNew(row.code)}>
          Copy
        </EditButton>
      )}
      {!row.seeded && (
        <EditButton icon={Trash2} onClick={() => setDeleting(row)}>
          Delete
        </EditButton>
      )}
    </>
  );

  return (
    <div className={LIST_AND_DETAIL}>
      <List {...props} />

      <div className="min-w-0 space-y-4">
        {row && <FindingsBeside keys={[row.key]} />}

        <Panel
          title={row?.name ?? `New ${noun}`}
          badges={row && <RowBadges seeded={row.seeded} notLive={row.notLive} />}
          actions={actions}
        >
          {mayEdit && row?.seeded && <Notice className="mx-4 mt-4">{seededNote}</Notice>}

          <EditorForm editor={props.editor} onCancel={() => selection.settle()}>
            {props.children}
            {row && unusedNote && <WhereUsed uses={row.uses}>{unusedNote}</WhereUsed>}
          </EditorForm>
        </Panel>
        {below}
        {row && <FindingsBeside keys={[row.key]} notes />}
      </div>

      {deleting && (
        <DeleteItemDialog
          name={deleting.name}
          consequence={consequence}
          item={deleting}
          onDeleted={selection.settle}
          onClose={() => setDeleting(undefined)}
        >
          {props.beforeDelete}
        </DeleteItemDialog>
      )}
    </div>
  );
}
