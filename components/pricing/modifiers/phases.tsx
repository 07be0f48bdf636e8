"use client";

import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { savePhaseAction } from "@/lib/actions/pricing";
import type { Phase } from "@/lib/engine/model/pricing/modifiers";
import type { ModifiersScreen } from "@/lib/services/pricing/setup/queries";
import { NumberField, TextField } from "../../shared/editing/bound-fields";
import { DeleteItemDialog } from "../../shared/editing/delete-dialog";
import { EditorDialog } from "../../shared/editing/editor-form";
import { ChoiceField } from "../../shared/editing/picked-fields";
import { RowBadges } from "../../shared/editing/row-badges";
import { formOf, type Blank } from "../../shared/editing/starting-form";
import { useEditor } from "../../shared/editing/use-editor";
import { useRowDialogs, type Opened } from "../../shared/editing/use-row-dialogs";
import { EditButton } from "../../shared/session/visitor";
import { Panel } from "../../ui/panel";
import { Cell, Row, RowButton, Table } from "../../ui/table";

type ListedPhase = ModifiersScreen["phases"][number];

const RESOLUTIONS = { precedence: "Precedence, then best price", bestPrice: "Best price alone" };

const COLUMNS = [
  { heading: "Sequence", className: "w-24" },
  { heading: "Name" },
  { heading: "Incompatibility is settled by" },
  { heading: "Actions", hidden: true, className: "w-12" },
];

function PhaseDialog({
  row,
  original,
  next,
  onClose,
}: Opened<ListedPhase> & { next: number; onClose: () => void }): ReactNode {
  const blank: Blank<Phase> = { sequence: next, name: "", resolve: "precedence" };

  const editor = useEditor({
    stored: formOf<Phase>(blank, row ?? (original && { ...original, sequence: next })),
    version: row?.version,
    save: (form, version) => savePhaseAction({ ...form, version }),
    onSaved: onClose,
  });

  return (
    <EditorDialog editor={editor} title={row ? "Edit phase" : "New phase"} onClose={onClose}>
      <NumberField of={editor} name="sequence" label="Sequence" disabled={row !== undefined} />
      <TextField of={editor} name="name" label="Name" />
      <ChoiceField
        of={editor}
        name="resolve"
        label="Incompatibility is settled by"
        options={RESOLUTIONS}
      />
    </EditorDialog>
  );
}

export function Phases({ phases }: Pick<ModifiersScreen, "phases">): ReactNode {
  const { opened, deleting, open, close, menu } = useRowDialogs<ListedPhase>();

  return (
    <Panel
      title="Phases"
      badges={
        <p className="text-xs text-muted">Modifiers compete only with others of their phase.</p>
      }
      actions={
        <EditButton icon={Plus} onClick={() => open({})}>
          New phase
        </EditButton>
      }
    >
      <Table label="Phases" columns={COLUMNS}>
        {phases.map((row) => (
          <Row key={row.sequence}>
            <Cell className="tabular-nums">{row.sequence}</Cell>
            <Cell>
              <RowButton onClick={() => open({ row })}>{row.name}</RowButton>{" "}
              <RowBadges notLive={row.notLive} />
            </Cell>
            <Cell>{RESOLUTIONS[row.resolve]}</Cell>
            <Cell>{menu(row, row.name)}</Cell>
          </Row>
        ))}
      </Table>

      {opened && (
        <PhaseDialog
          {...opened}
          next={Math.max(0, ...phases.map(({ sequence }) => sequence)) + 10}
          onClose={close}
        />
      )}
      {deleting && <DeleteItemDialog name={deleting.name} item={deleting} onClose={close} />}
    </Panel>
  );
}
