"use client";

import { KeyRound, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { createKeyAction, revokeKeyAction } from "@/lib/actions/settings";
import { describeDay } from "@/lib/engine/model/wording";
import type { AccessScreen } from "@/lib/services/administration/access/queries";
import type { KeyScope } from "@/lib/services/core/actor";
import { BoundError, TextField } from "../../shared/editing/bound-fields";
import { EditorDialog } from "../../shared/editing/editor-form";
import { SAVED_LIVE, useEditor } from "../../shared/editing/use-editor";
import { SCOPE_WORDS } from "../../shared/session/roles";
import { Badge } from "../../ui/badge";
import { Button } from "../../ui/button";
import { EmptyState } from "../../ui/empty-state";
import { Panel } from "../../ui/panel";
import { Cell, Row, Table } from "../../ui/table";
import { Checkbox } from "../../ui/toggles";
import { SecretDialog } from "./secret-dialog";

const COLUMNS = [
  { heading: "Name" },
  { heading: "Key", className: "w-24" },
  { heading: "Scopes" },
  { heading: "Made" },
  { heading: "Last Used", className: "w-28" },
  { heading: "Actions", hidden: true, className: "w-24" },
];

function KeyDialog({ onDone }: { onDone: (made?: { key: string }) => void }): ReactNode {
  const editor = useEditor({
    stored: { name: "", scopes: ["evaluate"] as KeyScope[] },
    save: (form) => createKeyAction(form),
    savedText: SAVED_LIVE,
    onSaved: onDone,
  });

  const { scopes } = editor.form;

  return (
    <EditorDialog
      editor={editor}
      title="New API key"
      submitText="Make the key"
      onClose={() => onDone()}
    >
      <TextField
        of={editor}
        name="name"
        label="Name"
        hint="The system that will use it. The audit log shows this."
      />

      <fieldset>
        <legend className="text-xs font-medium text-muted">Scopes</legend>

        {(Object.keys(SCOPE_WORDS) as KeyScope[]).map((scope) => (
          <Checkbox
            key={scope}
            label={`${SCOPE_WORDS[scope].name}: ${SCOPE_WORDS[scope].may}`}
            checked={scopes.includes(scope)}
            onChange={(isOn) =>
              editor.change({
                scopes: isOn ? [...scopes, scope] : scopes.filter((each) => each !== scope),
              })
            }
          />
        ))}
        <BoundError of={editor} name="scopes" />
      </fieldset>
    </EditorDialog>
  );
}

function RevokeDialog({ name, onClose }: { name: string; onClose: () => void }): ReactNode {
  const editor = useEditor({
    stored: { name },
    save: (form) => revokeKeyAction(form),
    savedText: `Revoked ${name}.`,
    onSaved: onClose,
  });

  return (
    <EditorDialog editor={editor} title={`Revoke ${name}?`} submitText="Revoke" onClose={onClose}>
      <p>Calls with this key are refused from now on. This cannot be undone.</p>
    </EditorDialog>
  );
}

export function KeysView({ keys }: AccessScreen): ReactNode {
  const [isMaking, setMaking] = useState(false);
  const [made, setMade] = useState<{ key: string }>();
  const [revoking, setRevoking] = useState<string>();

  function done(result?: { key: string }): void {
    setMaking(false);
    setMade(result);
  }

  return (
    <Panel
      title="API Keys"
      actions={
        <Button icon={Plus} onClick={() => setMaking(true)}>
          New key
        </Button>
      }
    >
      {keys.length === 0 ? (
        <EmptyState icon={KeyRound} title="No keys yet">
          Once there is an account, each order system needs a key to call the rules.
        </EmptyState>
      ) : (
        <Table label="API Keys" columns={COLUMNS}>
          {keys.map(({ id, name, start, scopes, at, by, lastUsedOn, revokedAt }) => (
            <Row key={id} className={revokedAt && "text-muted"}>
              <Cell className="font-medium">{name}</Cell>
              <Cell className="font-mono text-xs">{start}…</Cell>
              <Cell>{scopes.map((scope) => SCOPE_WORDS[scope].name).join(", ")}</Cell>
              <Cell className="text-muted">
                {by}, {at}
              </Cell>
              <Cell className="text-muted">{lastUsedOn ? describeDay(lastUsedOn) : "Never"}</Cell>
              <Cell className="text-right">
                {revokedAt ? (
                  <Badge title={revokedAt}>Revoked</Badge>
                ) : (
                  <Button aria-label={`Revoke ${name}`} onClick={() => setRevoking(name)}>
                    Revoke
                  </Button>
                )}
              </Cell>
            </Row>
          ))}
        </Table>
      )}

      {isMaking && <KeyDialog onDone={done} />}
      {revoking !== undefined && (
        <RevokeDialog name={revoking} onClose={() => setRevoking(undefined)} />
      )}
      {made && (
        <SecretDialog
          title="Your new key"
          label="API key"
          value={made.key}
          hint="Send it with each call, in the header Authorization: Bearer KEY."
          onClose={() => done()}
        />
      )}
    </Panel>
  );
}
