"use client";

import { Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { deleteRecordedCallsAction, saveRecordingAction } from "@/lib/actions/changes";
import { countWording } from "@/lib/engine/model/wording";
import type { Recording } from "@/lib/services/evaluation/calls/recording";
import { NumberField } from "../../../shared/editing/bound-fields";
import { DeleteDialog } from "../../../shared/editing/delete-dialog";
import { EditorForm } from "../../../shared/editing/editor-form";
import { ChoiceField } from "../../../shared/editing/picked-fields";
import { SAVED_LIVE, useEditor } from "../../../shared/editing/use-editor";
import { importHref } from "../../../shared/file-links";
import { EditButton } from "../../../shared/session/visitor";
import { Link } from "../../../ui/link";
import { Panel } from "../../../ui/panel";

const CALLS = { none: "None", committed: "Those that commit", all: "All" };

/** Whether order systems' calls are kept, to be replayed with the past documents. */
export function RecordingPanel({ count, ...stored }: Recording & { count: number }): ReactNode {
  const editor = useEditor({
    stored,
    version: 1,
    save: (form) => saveRecordingAction(form),
    savedText: SAVED_LIVE,
  });
  const [isDeleting, setDeleting] = useState(false);

  const actions = count > 0 && (
    <EditButton icon={Trash2} onClick={() => setDeleting(true)}>
      Delete them
    </EditButton>
  );

  return (
    <Panel
      title="Recorded calls"
      badges={<p className="text-xs text-muted">{count.toLocaleString("en")} kept</p>}
      actions={actions}
    >
      <EditorForm editor={editor} onCancel={editor.discard}>
        <p className="text-muted">
          Calls from order systems can be kept and replayed here, with what was entered on them. You
          can also{" "}
          <Link href={importHref("past-orders")} className="link">
            import past orders
          </Link>
          .
        </p>

        <div className="grid max-w-3xl grid-cols-3 items-start gap-3">
          <ChoiceField of={editor} name="calls" label="Calls to Record" options={CALLS} />
          <NumberField of={editor} name="days" label="Days to Keep" />
          <NumberField of={editor} name="most" label="Most to Keep" />
        </div>
      </EditorForm>

      {isDeleting && (
        <DeleteDialog
          name={countWording(count, "recorded call")}
          consequence="The recorded calls are deleted at once. Imported past orders stay."
          remove={() => deleteRecordedCallsAction({})}
          onClose={() => setDeleting(false)}
        />
      )}
    </Panel>
  );
}
