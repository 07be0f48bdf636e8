import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { CatalogProvider } from "@/components/catalog/catalog-context";
import { ModifiersView } from "@/components/pricing/modifiers/modifiers-view";
import { getModifiersScreen } from "@/lib/services/pricing/setup/queries";

export const metadata: Metadata = { title: "Modifiers" };

export default async function ModifiersPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getModifiersScreen(caller, params);

  return (
    <CatalogProvider view={catalog}>
      <ModifiersView {...screen} />
    </CatalogProvider>
  );
}
