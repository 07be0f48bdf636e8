import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { CatalogProvider } from "@/components/catalog/catalog-context";
import { ContextsView } from "@/components/pricing/contexts/contexts-view";
import { getContextsScreen } from "@/lib/services/pricing/setup/queries";

export const metadata: Metadata = { title: "Contexts and Attributes" };

export default async function ContextsPage(props: PageProps): Promise<ReactNode> {
  const { caller } = await pageRequest(props);
  const { catalog, ...screen } = getContextsScreen(caller);

  return (
    <CatalogProvider view={catalog}>
      <ContextsView {...screen} />
    </CatalogProvider>
  );
}
