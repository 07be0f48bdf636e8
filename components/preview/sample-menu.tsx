"use client";

import { FlaskConical, Link2, Save, Terminal, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { apiRequestAction, deleteSampleAction, saveSampleAction } from "@/lib/actions/preview";
import type { PreviewRequest } from "@/lib/services/evaluation/preview/request";
import type { Preview } from "@/lib/services/evaluation/preview/run-preview";
import type { SampleSummary } from "@/lib/services/evaluation/preview/samples";
import { curlCommand } from "../shared/curl";
import { attempt, problemText } from "../shared/editing/attempt";
import { DeleteDialog } from "../shared/editing/delete-dialog";
import { EditorDialog } from "../shared/editing/editor-form";
import { NameFields } from "../shared/editing/name-fields";
import { useEditor } from "../shared/editing/use-editor";
import { useStatus } from "../shared/session/status";
import { useUrl } from "../shared/session/use-url";
import { useMay, useVisitor } from "../shared/session/visitor";
import { Menu } from "../ui/menu";
import { useCopy } from "../ui/use-copy";
import { SaveScenarioDialog } from "./scenario-dialog";

function SaveDialog({
  request,
  onClose,
}: {
  request: PreviewRequest;
  onClose: () => void;
}): ReactNode {
  const url = useUrl();

  const editor = useEditor({
    stored: { name: "", description: "" },
    save: (form) => saveSampleAction({ ...request, ...form }),
    savedText: "Saved as a sample.",
    onSaved({ id }) {
      onClose();
      url.set({ sample: id, blank: undefined, past: undefined, date: undefined });
    },
  });

  return (
    <EditorDialog
      editor={editor}
      title="Save as a sample"
      description="The sample opens with the values that you see now. Values that came from rules will change when the rules do."
      onClose={onClose}
    >
      <NameFields editor={editor} />
    </EditorDialog>
  );
}

export function SampleMenu({
  request,
  preview,
  sample,
}: {
  request: PreviewRequest;
  preview: Preview;
  sample?: SampleSummary;
}): ReactNode {
  const [saving, setSaving] = useState<"sample" | "scenario">();
  const [deleting, setDeleting] = useState<SampleSummary>();

  const { changesNotLive } = useStatus();
  const [copy, copyDialog] = useCopy();

  const mayEdit = useMay();
  const needsKey = useVisitor().email !== undefined;

  async function copyAsCurl(): Promise<void> {
    const result = await attempt(() => apiRequestAction(request));
    if (!result.ok) return void toast.error(problemText(result));

    const isAhead = request.setup === "draft" && changesNotLive > 0;
    const command = curlCommand(
      `${location.origin}/api/v1/documents`,
      JSON.stringify(result.value, null, 2),
      needsKey,
    );

    await copy(
      command,
      isAhead
        ? "Copied. It calls the live release, which does not have the draft’s changes."
        : "Copied.",
    );
  }

  return (
    <>
      <Menu
        label="Sample actions"
        items={[
          mayEdit && { label: "Save as a sample", icon: Save, onSelect: () => setSaving("sample") },
          mayEdit && {
            label: "Save as a scenario",
            icon: FlaskConical,
            onSelect: () => setSaving("scenario"),
          },
          {
            label: "Copy link",
            icon: Link2,
            onSelect: () =>
              void copy(location.href, "Copied. The link opens this document with its edits."),
          },
          { label: "Copy as curl", icon: Terminal, onSelect: () => void copyAsCurl() },
          mayEdit &&
            sample?.sample === false && {
              label: "Delete this sample",
              icon: Trash2,
              onSelect: () => setDeleting(sample),
            },
        ]}
      />

      {copyDialog}
      {saving === "sample" && <SaveDialog request={request} onClose={() => setSaving(undefined)} />}
      {saving === "scenario" && (
        <SaveScenarioDialog
          request={request}
          preview={preview}
          onClose={() => setSaving(undefined)}
        />
      )}

      {deleting && (
        <DeleteDialog
          name={deleting.name}
          consequence="No rule depends on a sample. It is deleted at once."
          remove={() => deleteSampleAction({ id: deleting.id })}
          onClose={() => setDeleting(undefined)}
        />
      )}
    </>
  );
}
