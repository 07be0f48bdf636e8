import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { NotForYou, SettingsView } from "@/components/settings/settings-view";
import { getAccessScreen } from "@/lib/services/access/queries";
import { may } from "@/lib/services/core/actor";

export const metadata: Metadata = { title: "Settings" };

export default async function SettingsPage(props: PageProps): Promise<ReactNode> {
  const { caller } = await pageRequest(props);
  return may(caller.actor, "administer") ? (
    <SettingsView {...getAccessScreen(caller)} />
  ) : (
    <NotForYou />
  );
}
