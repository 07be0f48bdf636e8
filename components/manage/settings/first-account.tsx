"use client";

import { Users } from "lucide-react";
import { useState, type ReactNode } from "react";
import { addFirstAdminAction } from "@/lib/actions/settings";
import { TextField } from "../../shared/editing/bound-fields";
import { EditorDialog } from "../../shared/editing/editor-form";
import { useEditor } from "../../shared/editing/use-editor";
import { signIn } from "../../shell/auth-call";
import { ifRepeated, NewPasswordFields, NO_PASSWORD } from "../../shell/new-password";
import { Button } from "../../ui/button";
import { EmptyState } from "../../ui/empty-state";
import { Panel } from "../../ui/panel";

function FirstAccountDialog({ onClose }: { onClose: () => void }): ReactNode {
  const editor = useEditor({
    stored: { name: "", email: "", ...NO_PASSWORD },
    savedText: "You are signed in.",

    async save(form) {
      const result = await ifRepeated(form, () => addFirstAdminAction(form));

      // Should this fail, the reload leads to the sign-in page.
      if (result.ok) await signIn(form.email, form.newPassword);
      return result;
    },
    onSaved: () => setTimeout(() => location.reload()),
  });

  return (
    <EditorDialog
      editor={editor}
      title="Make your account"
      description="You become the admin. From then on everyone signs in, and order systems need a key."
      submitText="Make it and sign in"
      onClose={onClose}
    >
      <TextField of={editor} name="name" label="Name" />
      <TextField of={editor} name="email" label="Email" />
      <NewPasswordFields of={editor} />
    </EditorDialog>
  );
}

export function FirstAccount(): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const action = (
    <Button variant="primary" onClick={() => setOpen(true)}>
      Make the first account
    </Button>
  );

  return (
    <Panel title="People">
      <EmptyState icon={Users} title="Only you, on this machine" action={action}>
        There is no sign-in, and no other machine is served. To work with others, start with an
        account of your own.
      </EmptyState>
      {isOpen && <FirstAccountDialog onClose={() => setOpen(false)} />}
    </Panel>
  );
}
