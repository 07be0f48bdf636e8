"use client";

import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { saveApprovalSettingAction } from "@/lib/actions/settings";
import type { AccessScreen } from "@/lib/services/administration/access/queries";
import { useWrite } from "../../shared/editing/use-write";
import { useTabs } from "../../shared/session/use-tabs";
import { Page } from "../../shell/page";
import { EmptyState } from "../../ui/empty-state";
import { Panel } from "../../ui/panel";
import { Switch } from "../../ui/toggles";
import { FirstAccount } from "./first-account";
import { KeysView } from "./keys-view";
import { PeopleView } from "./people-view";

const VIEWS = { people: "People", keys: "API Keys", approval: "Approval" };

const APPROVAL = "A second person must approve each release";

function ApprovalPanel({ needsApproval }: AccessScreen): ReactNode {
  const [write, isWriting] = useWrite();

  return (
    <Panel title="Approval">
      <div className="flex items-start gap-3 p-4">
        <Switch
          label={APPROVAL}
          checked={needsApproval}
          onChange={(required) =>
            !isWriting && write(() => saveApprovalSettingAction({ required }))
          }
        />
        <div className="max-w-2xl space-y-1 pt-0.5">
          <p className="font-medium">{APPROVAL}</p>
          <p className="text-muted">
            One publisher or admin approves under Review and Generate, and another generates. An
            edit to the draft after that voids the approval. The same goes for restoring a release,
            and for the command line.
          </p>
        </div>
      </div>
    </Panel>
  );
}

export function SettingsView(screen: AccessScreen): ReactNode {
  const [view, tabs] = useTabs(VIEWS, "people");

  return (
    <Page title="Settings" trail={[VIEWS[view]]} toolbar={tabs}>
      {view === "people" &&
        (screen.people.length > 0 ? <PeopleView {...screen} /> : <FirstAccount />)}
      {view === "keys" && <KeysView {...screen} />}
      {view === "approval" && <ApprovalPanel {...screen} />}
    </Page>
  );
}

export function NotForYou(): ReactNode {
  return (
    <Page title="Settings">
      <EmptyState icon={Lock} title="This is for admins">
        They manage people, keys and approval. Your own password is in the menu at the top right.
      </EmptyState>
    </Page>
  );
}
