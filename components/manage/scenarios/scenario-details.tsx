"use client";

import { Check, Pencil, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import {
  acceptScenarioAction,
  deleteScenarioAction,
  renameScenarioAction,
} from "@/lib/actions/changes";
import type { OutcomeView, ScenarioView } from "@/lib/services/changes/scenarios/describe-run";
import { Waterfall } from "../../pricing/parts/waterfall";
import { DeleteDialog } from "../../shared/editing/delete-dialog";
import { EditorDialog } from "../../shared/editing/editor-form";
import { NameFields } from "../../shared/editing/name-fields";
import { useEditor } from "../../shared/editing/use-editor";
import { useWrite } from "../../shared/editing/use-write";
import { EditButton, Editing } from "../../shared/session/visitor";
import { RuleTrace } from "../../shared/trace/rule-trace";
import { Badge } from "../../ui/badge";
import { Menu } from "../../ui/menu";
import { Notice } from "../../ui/notice";
import { Panel, Part } from "../../ui/panel";
import { Cell, Row, Table } from "../../ui/table";

const COLUMNS = [
  { heading: "Value" },
  { heading: "Expected" },
  { heading: "The Draft Gives" },
  { heading: "Result", className: "w-22" },
];

export function PassBadge({ passed }: { passed: boolean }): ReactNode {
  return <Badge tone={passed ? "good" : "bad"}>{passed ? "Passes" : "Fails"}</Badge>;
}

function RenameDialog({
  scenario: { id, version, name, description },
  onClose,
}: {
  scenario: ScenarioView;
  onClose: () => void;
}): ReactNode {
  const editor = useEditor({
    stored: { name, description },
    version,
    save: (form, over) => renameScenarioAction({ ...form, id, version: over }),
    onSaved: onClose,
    savedText: "Saved.",
  });

  return (
    <EditorDialog editor={editor} title="Rename scenario" onClose={onClose}>
      <NameFields editor={editor} />
    </EditorDialog>
  );
}

function Trace({ outcome: { label, actual, trace } }: { outcome: OutcomeView }): ReactNode {
  if (!trace) return null;

  return (
    <div className="border-t p-4">
      <Part title={`Why ${label} is ${actual}`}>
        {trace.notes.map((note) => (
          <p key={note}>{note}</p>
        ))}
        {trace.explanation?.rules.length === 0 && (
          <p className="text-muted">No rule was asked for it.</p>
        )}
        {trace.explanation && <RuleTrace explanation={trace.explanation} />}
        {trace.waterfall && <Waterfall steps={trace.waterfall} />}
      </Part>
    </div>
  );
}

export function ScenarioDetails({
  scenario,
  revision,
}: {
  scenario: ScenarioView;
  revision: number;
}): ReactNode {
  const { id, version, name, description, passed, error, steps, outcomes } = scenario;
  const [dialog, setDialog] = useState<"rename" | "delete">();
  const [write, isWriting] = useWrite();
  const close = (): void => setDialog(undefined);

  const actions = (
    <>
      {!passed && !error && (
        <EditButton
          icon={Check}
          busy={isWriting}
          onClick={() => write(() => acceptScenarioAction({ id, version, revision }))}
        >
          Accept the new values
        </EditButton>
      )}
      <Editing>
        <Menu
          label="Scenario actions"
          items={[
            { label: "Rename", icon: Pencil, onSelect: () => setDialog("rename") },
            { label: "Delete", icon: Trash2, onSelect: () => setDialog("delete") },
          ]}
        />
      </Editing>
    </>
  );

  return (
    <Panel title={name} badges={<PassBadge passed={passed} />} actions={actions}>
      <div className="space-y-2 p-4">
        <p className="text-muted empty:hidden">{description}</p>
        {error && <Notice tone="bad">It cannot be run on the draft. {error}</Notice>}

        <ol aria-label="Steps" className="list-inside list-decimal">
          {steps.map((step, index) => (
            <li key={index}>{step}</li>
          ))}
        </ol>
      </div>

      {outcomes.length > 0 && (
        <Table label="Values" columns={COLUMNS}>
          {outcomes.map((outcome, index) => (
            <Row key={index} className="align-top">
              <Cell className="font-medium">{outcome.label}</Cell>
              <Cell>{outcome.expected}</Cell>
              <Cell className={outcome.passed ? undefined : "font-medium text-bad"}>
                {outcome.actual}
              </Cell>
              <Cell>
                <PassBadge passed={outcome.passed} />
              </Cell>
            </Row>
          ))}
        </Table>
      )}

      {outcomes.map((outcome, index) => (
        <Trace key={index} outcome={outcome} />
      ))}

      {dialog === "rename" && <RenameDialog scenario={scenario} onClose={close} />}
      {dialog === "delete" && (
        <DeleteDialog
          name={name}
          consequence="The scenario is deleted at once, and no longer stops Generate."
          remove={() => deleteScenarioAction({ id, version })}
          onClose={close}
        />
      )}
    </Panel>
  );
}
