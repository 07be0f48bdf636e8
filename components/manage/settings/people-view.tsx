"use client";

import { KeyRound, Pencil, Plus, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import {
  addPersonAction,
  changePersonAction,
  removePersonAction,
  resetPasswordAction,
} from "@/lib/actions/settings";
import { matchesSearch } from "@/lib/engine/model/search";
import type { AccessScreen, PersonRow } from "@/lib/services/administration/access/queries";
import type { OneTimePassword } from "@/lib/services/administration/access/save-person";
import type { Role } from "@/lib/services/core/actor";
import { TextField } from "../../shared/editing/bound-fields";
import { DeleteDialog } from "../../shared/editing/delete-dialog";
import { EditorDialog } from "../../shared/editing/editor-form";
import { CodeField } from "../../shared/editing/picked-fields";
import { SAVED_LIVE, useEditor } from "../../shared/editing/use-editor";
import { Pager, useUrlPage } from "../../shared/lists/pager";
import { ROLE_WORDS } from "../../shared/session/roles";
import { useSearch } from "../../shared/session/use-url";
import { useVisitor } from "../../shared/session/visitor";
import { Badge } from "../../ui/badge";
import { Button } from "../../ui/button";
import { SearchInput } from "../../ui/input";
import { Menu } from "../../ui/menu";
import { Panel } from "../../ui/panel";
import { Cell, Row, RowButton, Table } from "../../ui/table";
import { SecretDialog } from "./secret-dialog";

const COLUMNS = [
  { heading: "Name" },
  { heading: "Email" },
  { heading: "Role", className: "w-28" },
  { heading: "Last Sign-in", className: "w-56" },
  { heading: "Actions", hidden: true, className: "w-12" },
];

const ROLES = Object.entries(ROLE_WORDS).map(([code, { name }]) => ({ code, name }));

interface DialogProps {
  person?: PersonRow;
  onDone: (password?: OneTimePassword | null) => void;
}

function PersonDialog({ person, onDone }: DialogProps): ReactNode {
  const editor = useEditor<{ name: string; email: string; role: Role }, OneTimePassword | null>({
    stored: {
      name: person?.name ?? "",
      email: person?.email ?? "",
      role: person?.role ?? "analyst",
    },
    save: (form) => (person ? changePersonAction(form) : addPersonAction(form)),
    savedText: SAVED_LIVE,
    onSaved: onDone,
  });

  return (
    <EditorDialog
      editor={editor}
      title={person ? "Edit person" : "Add a person"}
      onClose={() => onDone()}
    >
      <TextField of={editor} name="name" label="Name" />
      <TextField of={editor} name="email" label="Email" disabled={person !== undefined} />
      <CodeField
        of={editor}
        name="role"
        label="Role"
        items={ROLES}
        hint={ROLE_WORDS[editor.form.role].may}
      />
    </EditorDialog>
  );
}

function ResetDialog({ person, onDone }: Required<DialogProps>): ReactNode {
  const editor = useEditor({
    stored: { email: person.email },
    save: (form) => resetPasswordAction(form),
    savedText: "The password is reset.",
    onSaved: onDone,
  });

  return (
    <EditorDialog
      editor={editor}
      title={`Reset the password of ${person.name}?`}
      submitText="Reset"
      onClose={() => onDone()}
    >
      <p>They are signed out everywhere, and you get a one-time password to give them.</p>
    </EditorDialog>
  );
}

export function PeopleView({ people, provider }: AccessScreen): ReactNode {
  const visitor = useVisitor();
  const [search, setSearch] = useSearch();
  const [opened, open] = useState<{ dialog: "edit" | "reset" | "remove"; person?: PersonRow }>();
  const [secret, setSecret] = useState<OneTimePassword | null>();

  const matches = people.filter(({ name, email, role }) =>
    matchesSearch(search, name, email, role),
  );
  const paging = useUrlPage(matches, 25);

  function done(password?: OneTimePassword | null): void {
    open(undefined);
    setSecret(password);
  }

  const actions = (
    <>
      <SearchInput label="Search" value={search} onChange={setSearch} />
      <Button icon={Plus} onClick={() => open({ dialog: "edit" })}>
        Add a person
      </Button>
    </>
  );

  return (
    <>
      <Panel title="People" actions={actions}>
        <Table label="People" columns={COLUMNS}>
          {paging.rows.map((person) => {
            const isYou = person.email === visitor.email;

            return (
              <Row key={person.email}>
                <Cell>
                  <RowButton onClick={() => open({ dialog: "edit", person })}>
                    {person.name}
                  </RowButton>{" "}
                  {isYou && <Badge>You</Badge>}
                </Cell>
                <Cell>{person.email}</Cell>
                <Cell>{ROLE_WORDS[person.role].name}</Cell>
                <Cell className="text-muted">
                  {person.hasOneTimePassword
                    ? "Has a one-time password"
                    : (person.lastSignIn ?? "Never")}
                </Cell>
                <Cell>
                  <Menu
                    label={`Actions for ${person.name}`}
                    items={[
                      {
                        label: "Edit",
                        icon: Pencil,
                        onSelect: () => open({ dialog: "edit", person }),
                      },
                      !isYou && {
                        label: "Reset password",
                        icon: KeyRound,
                        onSelect: () => open({ dialog: "reset", person }),
                      },
                      !isYou && {
                        label: "Delete",
                        icon: Trash2,
                        onSelect: () => open({ dialog: "remove", person }),
                      },
                    ]}
                  />
                </Cell>
              </Row>
            );
          })}
        </Table>

        {matches.length === 0 && (
          <p className="border-t p-4 text-center text-muted">Nobody matches.</p>
        )}
        <Pager paging={paging} />
      </Panel>

      <Panel title="Roles">
        <dl className="grid grid-cols-[7rem_1fr] gap-y-1.5 p-4">
          {Object.values(ROLE_WORDS).map(({ name, may }) => (
            <div key={name} className="contents">
              <dt className="font-medium">{name}</dt>
              <dd className="text-muted">{may}</dd>
            </div>
          ))}
        </dl>
      </Panel>

      {opened?.dialog === "edit" && <PersonDialog person={opened.person} onDone={done} />}
      {opened?.dialog === "reset" && opened.person && (
        <ResetDialog person={opened.person} onDone={done} />
      )}
      {opened?.dialog === "remove" && opened.person && (
        <DeleteDialog
          name={`the account of ${opened.person.name}`}
          consequence="They are signed out at once. Their changes stay, and the audit log keeps their name."
          remove={() => removePersonAction({ email: opened.person?.email ?? "" })}
          onClose={() => done()}
        />
      )}

      {secret && (
        <SecretDialog
          title={`Password for ${secret.email}`}
          label="One-time password"
          value={secret.password}
          hint={`They choose their own when they sign in with it.${provider ? ` With ${provider} they need none.` : ""}`}
          onClose={() => done()}
        />
      )}
    </>
  );
}
