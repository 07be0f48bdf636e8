"use client";

import { FlaskConical, Save, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { deleteSampleAction, saveSampleAction } from "@/app/preview/actions";
import type { PreviewRequest } from "@/lib/services/preview/request";
import type { Preview } from "@/lib/services/preview/run-preview";
import type { SampleSummary } from "@/lib/services/samples/queries";
import { DeleteDialog } from "../editing/delete-dialog";
import { EditorDialog } from "../editing/editor-form";
import { NameFields } from "../editing/name-fields";
import { useEditor } from "../editing/use-editor";
import { SaveScenarioDialog } from "../scenarios/save-dialog";
import { useUrl } from "../shell/use-url";
import { Menu } from "../ui/menu";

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
      url.set({ sample: id, blank: undefined });
    },
  });

  return (
    <EditorDialog
      editor={editor}
      title="Save as a sample"
      description="What was entered or pinned is kept. The rest is defaulted each time the sample is opened."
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

  return (
    <>
      <Menu
        label="Sample actions"
        items={[
          { label: "Save as a sample", icon: Save, onSelect: () => setSaving("sample") },
          {
            label: "Save as a scenario",
            icon: FlaskConical,
            onSelect: () => setSaving("scenario"),
          },
          sample?.sample === false && {
            label: "Delete this sample",
            icon: Trash2,
            onSelect: () => setDeleting(sample),
          },
        ]}
      />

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
