"use client";

import { useState, useTransition, type ReactNode } from "react";
import { toast } from "sonner";
import { deleteItemAction } from "@/lib/actions/setup";
import type { Failure, Result } from "@/lib/services/core/result";
import type { ItemDescription } from "@/lib/services/setup/kinds";
import type { Listed } from "@/lib/services/setup/list-rows";
import { Button } from "../../ui/button";
import { Dialog } from "../../ui/dialog";
import { Notice } from "../../ui/notice";
import { attempt, problemText } from "./attempt";
import { UsesList } from "./uses-list";

interface DeleteDialogProps {
  name: string;
  uses?: ItemDescription[];
  consequence?: string;
  remove: () => Promise<Result<unknown>>;
  onDeleted?: () => void;
  onClose: () => void;
  /** More to know before deciding. */
  children?: ReactNode;
}

const FROM_DRAFT =
  "Nothing uses it. It leaves the draft now, and the live release when you next generate.";

/** Asks before a delete, or lists the uses that stand in its way. */
export function DeleteDialog({
  name,
  uses = [],
  consequence = FROM_DRAFT,
  remove,
  onDeleted,
  onClose,
  children,
}: DeleteDialogProps): ReactNode {
  const [failure, setFailure] = useState<Failure>();
  const [isDeleting, startDeleting] = useTransition();

  if (uses.length > 0) {
    return (
      <Dialog
        title={`${name} is in use`}
        description="Change these first, and then it can be deleted."
        onClose={onClose}
      >
        {children ?? <UsesList uses={uses} />}
      </Dialog>
    );
  }

  function confirm(): void {
    startDeleting(async () => {
      const result = await attempt(remove);
      if (!result.ok) return setFailure(result);

      toast.success(`Deleted ${name}.`, { id: "saved" });
      onClose();
      onDeleted?.();
    });
  }

  return (
    <Dialog
      title={`Delete ${name}?`}
      description={consequence}
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="danger" busy={isDeleting} onClick={confirm}>
            Delete
          </Button>
        </>
      }
    >
      {children}
      {failure && (
        <Notice tone="bad">
          {problemText(failure)} {failure.conflict && "Reload the page to see it as it is now."}
        </Notice>
      )}
    </Dialog>
  );
}

interface DeleteItemDialogProps extends Omit<DeleteDialogProps, "remove" | "uses"> {
  item: Pick<Listed<unknown>, "key" | "version" | "uses">;
}

/** For any item of the draft. */
export function DeleteItemDialog({
  item: { key, version, uses },
  ...dialog
}: DeleteItemDialogProps): ReactNode {
  return <DeleteDialog {...dialog} uses={uses} remove={() => deleteItemAction({ key, version })} />;
}
