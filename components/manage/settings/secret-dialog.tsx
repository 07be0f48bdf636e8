"use client";

import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../ui/button";
import { Dialog } from "../../ui/dialog";
import { Field } from "../../ui/field";
import { TextInput } from "../../ui/input";
import { useCopy } from "../../ui/use-copy";

export interface Secret {
  title: string;
  label: string;
  value: string;
  hint: string;
}

/** A key or a password, the one time that it can be seen. */
export function SecretDialog({
  title,
  label,
  value,
  hint,
  onClose,
}: Secret & { onClose: () => void }): ReactNode {
  const [copy, copyDialog] = useCopy();

  const footer = (
    <>
      <Button icon={Copy} onClick={() => void copy(value, "Copied.")}>
        Copy
      </Button>
      <Button variant="primary" onClick={onClose}>
        Done
      </Button>
    </>
  );

  return (
    <Dialog
      title={title}
      description="Copy it now. It is not shown again."
      footer={footer}
      onClose={onClose}
    >
      <Field label={label} hint={hint}>
        <TextInput
          readOnly
          value={value}
          className="font-mono text-xs"
          onFocus={({ target }) => target.select()}
          onChange={() => {}}
        />
      </Field>
      {copyDialog}
    </Dialog>
  );
}
