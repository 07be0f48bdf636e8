"use client";

import { ScanSearch, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { purgeRequestsAction } from "@/lib/actions/pricing";
import type { RequestsScreen } from "@/lib/services/pricing/requests/queries";
import { NumberField } from "../../shared/editing/bound-fields";
import { EditorDialog } from "../../shared/editing/editor-form";
import { useEditor } from "../../shared/editing/use-editor";
import { LIST_AND_DETAIL, SearchList } from "../../shared/lists/search-list";
import { useServerSearch, useUrl } from "../../shared/session/use-url";
import { EditButton } from "../../shared/session/visitor";
import { Page } from "../../shell/page";
import { LinkButton, ListButton } from "../../ui/button";
import { EmptyState } from "../../ui/empty-state";
import { Panel } from "../../ui/panel";
import { RequestDetails } from "./request-details";

function PurgeDialog({ search, onClose }: { search: string; onClose: () => void }): ReactNode {
  const editor = useEditor({
    stored: { days: 7 },
    save: (form) => purgeRequestsAction({ ...form, search }),
    savedText: "Purged.",
    onSaved: onClose,
  });

  return (
    <EditorDialog
      editor={editor}
      title={search ? `Purge the requests that match “${search}”` : "Purge pricing requests"}
      description="This cannot be undone. No price or limit changes."
      submitText="Purge"
      onClose={onClose}
    >
      <NumberField of={editor} name="days" label="Older than, in days" hint="0 purges all." />
    </EditorDialog>
  );
}

export function RequestsView({ requests, request, isGone }: RequestsScreen): ReactNode {
  const url = useUrl();
  const [search, setSearch] = useServerSearch("search", "page");
  const [purging, setPurging] = useState(false);

  return (
    <Page title="Request Viewer">
      <div className={LIST_AND_DETAIL}>
        <Panel
          title="Requests"
          actions={
            <EditButton icon={Trash2} onClick={() => setPurging(true)}>
              Purge
            </EditButton>
          }
        >
          <SearchList
            paging={requests}
            search={search}
            onSearch={setSearch}
            keyOf={({ id }) => id}
            emptyText={search ? "Nothing matches." : "None yet."}
          >
            {({ id, name, at, total, answeredBy }) => (
              <ListButton
                isSelected={id === request?.id}
                onClick={() => url.load({ selected: id, line: undefined, lines: undefined })}
              >
                <span className="block font-medium">{name}</span>
                <span className="block text-xs text-muted">
                  {answeredBy} · {total}
                </span>
                <span className="block text-xs text-muted">{at}</span>
              </ListButton>
            )}
          </SearchList>
        </Panel>

        {request ? (
          <RequestDetails request={request} />
        ) : (
          <EmptyState
            icon={ScanSearch}
            title={isGone ? "This request is no longer kept" : "No request to show"}
            action={<LinkButton href="/preview">Open the preview</LinkButton>}
          >
            Each preview is kept here. So are the calls of order systems, while the profile option
            Debug is on.
          </EmptyState>
        )}
      </div>

      {purging && <PurgeDialog search={search.trim()} onClose={() => setPurging(false)} />}
    </Page>
  );
}
