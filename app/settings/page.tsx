import type { ReactNode } from "react";
import { NotForYou, SettingsView } from "@/components/manage/settings/settings-view";
import { getAccessScreen } from "@/lib/services/administration/access/queries";
import { may } from "@/lib/services/core/actor";
import { pageRequest, type PageProps } from "../_lib/page-request";

export default async function SettingsPage(props: PageProps): Promise<ReactNode> {
  const { caller } = await pageRequest(props);
  return may(caller.actor, "administer") ? (
    <SettingsView {...getAccessScreen(caller)} />
  ) : (
    <NotForYou />
  );
}
