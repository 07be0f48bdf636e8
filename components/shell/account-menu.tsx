"use client";

import { CircleUser, KeyRound, LogOut } from "lucide-react";
import { useState, type ReactNode } from "react";
import { toast } from "sonner";
import { problemText } from "../shared/editing/attempt";
import { TextField } from "../shared/editing/bound-fields";
import { EditorDialog } from "../shared/editing/editor-form";
import { useEditor } from "../shared/editing/use-editor";
import { useLeaveGuard } from "../shared/session/leave-guard";
import { ROLE_WORDS } from "../shared/session/roles";
import { EditingNeeds, useVisitor } from "../shared/session/visitor";
import { Button } from "../ui/button";
import { Menu } from "../ui/menu";
import { authCall } from "./auth-call";
import { ifRepeated, NewPasswordFields, NO_PASSWORD } from "./new-password";

function PasswordDialog({ onClose }: { onClose: () => void }): ReactNode {
  const editor = useEditor({
    stored: { currentPassword: "", ...NO_PASSWORD },
    save: (form) => ifRepeated(form, () => authCall("change-password", form)),
    savedText: "Your password is changed.",
    onSaved: onClose,
  });

  return (
    <EditingNeeds permission="read">
      <EditorDialog
        editor={editor}
        title="Change your password"
        description="This signs you out everywhere else."
        onClose={onClose}
      >
        <TextField
          of={editor}
          name="currentPassword"
          label="Current password"
          type="password"
          input={{ autoComplete: "current-password" }}
        />
        <NewPasswordFields of={editor} />
      </EditorDialog>
    </EditingNeeds>
  );
}

async function signOut(): Promise<void> {
  const result = await authCall("sign-out");

  if (result.ok) location.assign(new URL("/sign-in", location.href));
  else toast.error(problemText(result));
}

export function AccountMenu(): ReactNode {
  const { name, email, role } = useVisitor();
  const { confirmLeaving } = useLeaveGuard();
  const [isChanging, setChanging] = useState(false);

  if (!email || !role) return null;

  return (
    <>
      <Menu
        label="Your account"
        trigger={
          <Button variant="ghost" icon={CircleUser} title={email} className="-mr-2 ml-1">
            <span className="max-w-36 truncate max-xl:sr-only">{name}</span>
            <span className="font-normal">{ROLE_WORDS[role].name}</span>
          </Button>
        }
        items={[
          { label: "Change password", icon: KeyRound, onSelect: () => setChanging(true) },
          { label: "Sign out", icon: LogOut, onSelect: () => confirmLeaving(() => void signOut()) },
        ]}
      />
      {isChanging && <PasswordDialog onClose={() => setChanging(false)} />}
    </>
  );
}
