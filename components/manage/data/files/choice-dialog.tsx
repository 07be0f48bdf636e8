"use client";

import { useId, type ReactNode } from "react";
import { Button } from "../../../ui/button";
import { Dialog, type DialogProps } from "../../../ui/dialog";

/** Asks for a choice about the file. Nothing is saved by it: the file is only checked again. */
export function ChoiceDialog({
  action,
  onDone,
  children,
  ...dialog
}: DialogProps & { action: string; onDone: () => void }): ReactNode {
  const id = useId();

  const footer = (
    <>
      <Button onClick={dialog.onClose}>Cancel</Button>
      <Button type="submit" form={id} variant="primary">
        {action}
      </Button>
    </>
  );

  return (
    <Dialog {...dialog} footer={footer}>
      <form
        id={id}
        className="space-y-3"
        onSubmit={(event) => {
          event.preventDefault();
          onDone();
          dialog.onClose();
        }}
      >
        {children}
      </form>
    </Dialog>
  );
}
