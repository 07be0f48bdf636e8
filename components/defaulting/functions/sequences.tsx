"use client";

import { Hash, Pencil, Plus, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { deleteSequenceAction, saveSequenceAction } from "@/lib/actions/defaulting";
import type { SequenceRow } from "@/lib/services/data/sequences/queries";
import { NumberField, TextField } from "../../shared/editing/bound-fields";
import { DeleteDialog } from "../../shared/editing/delete-dialog";
import { EditorDialog } from "../../shared/editing/editor-form";
import { useEditor } from "../../shared/editing/use-editor";
import { EditButton, Editing } from "../../shared/session/visitor";
import { EmptyState } from "../../ui/empty-state";
import { Menu } from "../../ui/menu";
import { Notice } from "../../ui/notice";
import { Panel } from "../../ui/panel";
import { Cell, Row, Table } from "../../ui/table";

const COLUMNS = [
  { heading: "Name" },
  { heading: "In a function", className: "w-60" },
  { heading: "Next Number", className: "w-32 text-right" },
  { heading: "Used by", className: "pl-8" },
  { heading: "Actions", hidden: true, className: "w-12" },
];

function SequenceDialog({ row, onClose }: { row?: SequenceRow; onClose: () => void }): ReactNode {
  const editor = useEditor({
    stored: { name: row?.name ?? "", next: row?.next ?? 1 },
    version: row?.version,
    save: ({ name, next }, version) => saveSequenceAction({ code: row?.code, name, next, version }),
    savedText: "Saved. It is in effect now.",
    onSaved: onClose,
  });

  const { form } = editor;

  return (
    <EditorDialog
      editor={editor}
      title={row ? "Edit sequence" : "New sequence"}
      description="This takes effect at once, without Generate."
      onClose={onClose}
    >
      <TextField of={editor} name="name" label="Name" />
      <NumberField of={editor} name="next" label="Next Number" />

      {row && form.next < row.next && (
        <Notice tone="warn">
          This goes back from {row.next}. Make sure that no order elsewhere already has a number
          from {form.next} on.
        </Notice>
      )}
    </EditorDialog>
  );
}

export function Sequences({ sequences }: { sequences: SequenceRow[] }): ReactNode {
  const [editing, setEditing] = useState<{ row?: SequenceRow }>();
  const [deleting, setDeleting] = useState<SequenceRow>();

  return (
    <Panel
      title="Sequences"
      badges={
        <p className="text-xs text-muted">
          A preview shows the next number. Only a committed call uses it up.
        </p>
      }
      actions={
        <EditButton icon={Plus} onClick={() => setEditing({})}>
          New sequence
        </EditButton>
      }
    >
      <Table label="Sequences" columns={COLUMNS}>
        {sequences.map((row) => (
          <Row key={row.code}>
            <Cell className="font-medium">{row.name}</Cell>
            <Cell className="font-mono text-xs">nextval(&quot;{row.code}&quot;)</Cell>
            <Cell className="text-right tabular-nums">{row.next}</Cell>
            <Cell className="pl-8 text-muted">
              {row.uses.map(({ title }) => title).join(", ") || "Nothing yet"}
            </Cell>
            <Cell>
              <Editing>
                <Menu
                  label={`Actions for ${row.name}`}
                  items={[
                    { label: "Edit", icon: Pencil, onSelect: () => setEditing({ row }) },
                    { label: "Delete", icon: Trash2, onSelect: () => setDeleting(row) },
                  ]}
                />
              </Editing>
            </Cell>
          </Row>
        ))}
      </Table>

      {sequences.length === 0 && <EmptyState icon={Hash} title="No sequences yet" />}
      {editing && <SequenceDialog row={editing.row} onClose={() => setEditing(undefined)} />}

      {deleting && (
        <DeleteDialog
          name={deleting.name}
          uses={deleting.uses}
          consequence="No function names it. It is deleted at once, with its place in the numbering."
          remove={() => deleteSequenceAction({ code: deleting.code, version: deleting.version })}
          onClose={() => setDeleting(undefined)}
        />
      )}
    </Panel>
  );
}
