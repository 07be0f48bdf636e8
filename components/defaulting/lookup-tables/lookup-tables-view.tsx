"use client";

import { Grid3x3 } from "lucide-react";
import type { ReactNode } from "react";
import { saveLookupTableAction } from "@/lib/actions/defaulting";
import type { LookupTablesScreen } from "@/lib/services/defaulting/lookup-tables";
import { MasterDetail } from "../../shared/editing/master-detail";
import { NameFields } from "../../shared/editing/name-fields";
import { useNamedEditor } from "../../shared/editing/use-named-editor";
import { useSelection } from "../../shared/editing/use-selection";
import { FileButtons } from "../../shared/file-buttons";
import { Page } from "../../shell/page";
import { Notice } from "../../ui/notice";
import { TableFields } from "./table-fields";
import { BLANK_TABLE, type TableForm } from "./table-form";
import { TableGrid } from "./table-grid";

export function LookupTablesView({
  tables,
  shown,
  hiddenRows,
}: Omit<LookupTablesScreen, "catalog">): ReactNode {
  const selection = useSelection(
    tables,
    (each) => each.code,
    tables.find(({ code }) => code === shown),
    { loads: true },
  );
  const { row } = selection;
  const keepsRows = row !== undefined && hiddenRows !== undefined;

  const editor = useNamedEditor<TableForm>(selection, {
    blank: BLANK_TABLE,
    save: (input) => saveLookupTableAction({ ...input, keepsRows }),
  });

  const files = row && (
    <div className="flex justify-end gap-2">
      <FileButtons kind={`lookup:${row.code}`} noun="rows" />
    </div>
  );

  return (
    <Page title="Lookup Tables">
      <MasterDetail
        title="Tables"
        noun="lookup table"
        empty={{
          icon: Grid3x3,
          hint: "A lookup table finds a value from several fields, such as a salesperson by customer, site and brand. Any rule can use it as a source.",
        }}
        rows={tables}
        selection={selection}
        summaryOf={(each) => each.sentence}
        below={files}
        canCopy={!keepsRows}
        editor={editor}
        unusedNote="No rule uses it yet. Under Defaulting Rules, choose Lookup Table as a source type."
      >
        {keepsRows ? (
          <>
            <NameFields editor={editor} />
            <Notice>
              Its {hiddenRows.toLocaleString("en")} rows are too many for this screen. To change
              them, export the rows, and import them again.
            </Notice>
          </>
        ) : (
          <>
            <TableFields editor={editor} />
            <TableGrid key={selection.subject} editor={editor} />
          </>
        )}
      </MasterDetail>
    </Page>
  );
}
