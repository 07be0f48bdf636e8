"use client";

import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { savePhaseAction } from "@/lib/actions/pricing";
import type { Phase } from "@/lib/engine/model/pricing/modifiers";
import type { ModifiersScreen } from "@/lib/services/pricing/setup/queries";
import { DeleteItemDialog } from "../../shared/editing/delete-dialog";
import { EditorDialog } from "../../shared/editing/editor-form";
import { RowBadges } from "../../shared/editing/row-badges";
import { useEditor } from "../../shared/editing/use-editor";
import { useRowDialogs, type Opened } from "../../shared/editing/use-row-dialogs";
import { EditButton } from "../../shared/session/visitor";
import { Field } from "../../ui/field";
import { TextInput } from "../../ui/input";
import { FormNumberInput } from "../../ui/number-input";
import { Panel } from "../../ui/panel";
import { Choice } from "../../ui/picker";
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
  const { name = "", resolve = "precedence" } = row ?? original ?? {};

  const editor = useEditor<Phase, unknown>({
    stored: { sequence: row?.sequence ?? next, name, resolve },
    version: row?.version,
    save: (form, version) => savePhaseAction({ ...form, version }),
    onSaved: onClose,
  });

  const { form, change, errorAt } = editor;

  return (
    <EditorDialog editor={editor} title={row ? "Edit phase" : "New phase"} onClose={onClose}>
      <Field label="Sequence" error={errorAt("sequence")}>
        <FormNumberInput
          value={form.sequence}
          disabled={row !== undefined}
          onChange={(sequence) => change({ sequence })}
        />
      </Field>
      <Field label="Name" error={errorAt("name")}>
        <TextInput value={form.name} onChange={(text) => change({ name: text })} />
      </Field>
      <Field label="Incompatibility is settled by">
        <Choice
          value={form.resolve}
          options={RESOLUTIONS}
          onChange={(way) => change({ resolve: way })}
        />
      </Field>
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
