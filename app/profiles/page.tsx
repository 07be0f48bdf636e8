import type { ReactNode } from "react";
import { ProfilesView } from "@/components/defaulting/profiles/profiles-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getProfilesScreen } from "@/lib/services/defaulting/profiles";
import { pageRequest, type PageProps } from "../_lib/page-request";

export default async function ProfilesPage(props: PageProps): Promise<ReactNode> {
  const { caller } = await pageRequest(props);
  const { catalog, ...screen } = getProfilesScreen(caller);

  return (
    <CatalogProvider view={catalog}>
      <ProfilesView {...screen} />
    </CatalogProvider>
  );
}
