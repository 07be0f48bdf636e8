"use client";

import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { cn } from "./cn";
import { Dialog } from "./dialog";
import { CONTROL } from "./input";

/** Copies a text. Where the browser does not allow that, the dialog shows it to be copied by hand. */
export function useCopy(): [
  copy: (text: string, doneText: string) => Promise<void>,
  dialog: ReactNode,
] {
  const [shown, setShown] = useState<string>();

  async function copy(text: string, doneText: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      toast.success(doneText, { id: "copied" });
    } catch {
      setShown(text);
    }
  }

  const dialog = shown !== undefined && (
    <Dialog
      title="Copy this"
      description="The browser did not allow it to be copied for you."
      shape="wide"
      onClose={() => setShown(undefined)}
    >
      <textarea
        readOnly
        aria-label="Text to copy"
        rows={14}
        value={shown}
        onFocus={({ target }) => target.select()}
        className={cn(CONTROL, "py-2 font-mono text-xs")}
      />
    </Dialog>
  );

  return [copy, dialog];
}
