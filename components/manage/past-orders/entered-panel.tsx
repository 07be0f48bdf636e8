"use client";

import { Pencil } from "lucide-react";
import { Fragment, useState, type ReactNode } from "react";
import { saveEnteredAttributesAction } from "@/lib/actions/changes";
import type { EnteredEntity } from "@/lib/services/evaluation/past/entered-attributes";
import { EditorDialog } from "../../shared/editing/editor-form";
import { SAVED_LIVE, useEditor } from "../../shared/editing/use-editor";
import { EditButton } from "../../shared/session/visitor";
import { Panel } from "../../ui/panel";
import { Checkbox } from "../../ui/toggles";

const TITLE = "What people enter";

interface EnteredProps {
  entities: EnteredEntity[];
}

function EnteredDialog({ entities, onClose }: EnteredProps & { onClose: () => void }): ReactNode {
  const stored = Object.fromEntries(
    entities.flatMap(({ attributes }) => attributes.map(({ key, isEntered }) => [key, isEntered])),
  );

  const editor = useEditor({
    stored,
    // Only what was changed here, so that a colleague's choices stay.
    save: (form) =>
      saveEnteredAttributesAction(
        Object.fromEntries(Object.entries(form).filter(([key, value]) => value !== stored[key])),
      ),
    savedText: SAVED_LIVE,
    onSaved: onClose,
  });

  return (
    <EditorDialog
      editor={editor}
      shape="wide"
      title={TITLE}
      description="A ticked attribute keeps its recorded value in a replay, so its rules do not run."
      onClose={onClose}
    >
      {entities.map(({ name, attributes }) => (
        <fieldset key={name}>
          <legend className="font-semibold">{name}</legend>
          <div className="columns-3">
            {attributes.map(({ key, name: label }) => (
              <Checkbox
                key={key}
                label={label}
                checked={editor.form[key] ?? false}
                onChange={(isEntered) => editor.change({ [key]: isEntered })}
              />
            ))}
          </div>
        </fieldset>
      ))}
    </EditorDialog>
  );
}

/** Which of a past order's recorded values a replay starts from. */
export function EnteredPanel({ entities }: EnteredProps): ReactNode {
  const [isEditing, setEditing] = useState(false);

  return (
    <Panel
      title={TITLE}
      actions={
        <EditButton icon={Pencil} onClick={() => setEditing(true)}>
          Choose attributes
        </EditButton>
      }
    >
      <div className="space-y-3 p-4">
        <p className="text-muted">
          An imported order is replayed from these attributes alone. The rules give the rest, which
          is compared with what was recorded.
        </p>

        <dl className="grid grid-cols-[auto_1fr] gap-x-6 gap-y-1.5">
          {entities.map(({ name, attributes }) => (
            <Fragment key={name}>
              <dt className="font-medium">{name}</dt>
              <dd>
                {attributes.flatMap((each) => (each.isEntered ? each.name : [])).join(", ") ||
                  "Nothing"}
              </dd>
            </Fragment>
          ))}
        </dl>
      </div>

      {isEditing && <EnteredDialog entities={entities} onClose={() => setEditing(false)} />}
    </Panel>
  );
}
