"use client";

import { useState, useTransition, type ReactNode } from "react";
import { removeSampleAction } from "@/lib/actions/data";
import { listWording } from "@/lib/engine/model/wording";
import type { SampleRemoval } from "@/lib/services/administration/sample-company/remove-sample";
import type { Result } from "@/lib/services/core/result";
import { attempt, problemText } from "../../shared/editing/attempt";
import { Button } from "../../ui/button";
import { Dialog } from "../../ui/dialog";
import { Notice } from "../../ui/notice";

export function RemoveSampleDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [result, setResult] = useState<Result<SampleRemoval>>();
  const [isRemoving, startRemoving] = useTransition();

  function remove(): void {
    startRemoving(async () => setResult(await attempt(() => removeSampleAction({}))));
  }

  if (result?.ok) {
    const { kept } = result.value;

    return (
      <Dialog
        title="The sample company is gone"
        description="Next, import your own customers and items."
        onClose={onClose}
        footer={<Button onClick={onClose}>Done</Button>}
      >
        {kept.length > 0 && (
          <Notice>
            What your own rules or data use has stayed, and is yours now: {listWording(kept)}.
          </Notice>
        )}
      </Dialog>
    );
  }

  return (
    <Dialog
      title="Remove the sample company?"
      description="This cannot be undone."
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="danger" busy={isRemoving} onClick={remove}>
            Remove it
          </Button>
        </>
      }
    >
      <ul className="list-disc space-y-1.5 pl-5">
        <li>
          This deletes its records, stock, bookings, samples, scenarios and past orders, with any
          edits that you made to them.
        </li>
        <li>
          It also deletes its price lists, modifiers and availability setup, and the rules that name
          its records. A release without them goes live at once.
        </li>
        <li>
          The shipped rules and lists stay, and so does all that you added or imported. Sample data
          that your own rules or records use also stays.
        </li>
      </ul>
      {result && <Notice tone="bad">{problemText(result)}</Notice>}
    </Dialog>
  );
}
