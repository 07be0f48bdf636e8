"use client";

import type { ReactNode } from "react";
import { replaceRecordAction, reviewReplacementAction } from "@/lib/actions/data";
import type { ReplacementReview } from "@/lib/services/data/records/replace-record";
import type { RecordAddress } from "@/lib/services/setup/record-mentions";
import { Notice } from "../../ui/notice";
import { Part } from "../../ui/panel";
import { BeforeAndAfter } from "../editing/before-and-after";
import { EditorDialog } from "../editing/editor-form";
import { RecordField } from "../editing/picked-fields";
import { useEditor } from "../editing/use-editor";
import { useReview } from "../editing/use-review";
import { UsesList } from "../editing/uses-list";

function Review({ data, draft, draftCount, left }: ReplacementReview): ReactNode {
  return (
    <>
      {data.length > 0 && (
        <Part title="Records that change at once" hint="The next order gets the replacement.">
          <UsesList uses={data} />
        </Part>
      )}

      {draftCount > 0 && (
        <Part title="Changes to the draft" hint="They go live when you generate.">
          <BeforeAndAfter
            rows={draft.map((row) => ({ ...row, label: row.title }))}
            total={draftCount}
          />
        </Part>
      )}

      {left.length > 0 && (
        <Part title="Left as it is">
          <UsesList uses={left} />
        </Part>
      )}
    </>
  );
}

interface ReplaceDialogProps {
  record: RecordAddress;
  name: string;
  onClose: () => void;
}

export function ReplaceDialog({ record, name, onClose }: ReplaceDialogProps): ReactNode {
  const editor = useEditor({
    stored: { replacement: "" },
    save: (form): ReturnType<typeof replaceRecordAction> =>
      replaceRecordAction({ ...record, ...form, revision: review?.revision ?? 0 }),
    savedText: "Replaced.",
    onSaved: onClose,
  });

  const { review, problem, isBusy } = useReview(
    "replacement",
    reviewReplacementAction,
    editor.form.replacement ? { ...record, ...editor.form } : undefined,
  );

  return (
    <EditorDialog
      editor={editor}
      shape="wide"
      title={`Replace ${name}`}
      description="Past orders, and documents in your order systems, keep what they have."
      submitText="Replace"
      canSubmit={Boolean(review && review.data.length + review.draftCount > 0)}
      onClose={onClose}
    >
      <RecordField
        of={editor}
        name="replacement"
        label="Replace with"
        object={record.object}
        className="w-72"
      />

      <div aria-busy={isBusy} className="space-y-4">
        {problem && <Notice tone="bad">{problem}</Notice>}
        {review && <Review {...review} />}
      </div>
    </EditorDialog>
  );
}
