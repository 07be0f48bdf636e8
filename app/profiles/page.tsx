import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { CatalogProvider } from "@/components/catalog/catalog-context";
import { ProfilesView } from "@/components/profiles/profiles-view";
import { getProfilesScreen } from "@/lib/services/profiles/queries";

export const metadata: Metadata = { title: "Profile Options" };

export default async function ProfilesPage(props: PageProps): Promise<ReactNode> {
  const { caller } = await pageRequest(props);
  const { catalog, ...screen } = getProfilesScreen(caller);

  return (
    <CatalogProvider view={catalog}>
      <ProfilesView {...screen} />
    </CatalogProvider>
  );
}
