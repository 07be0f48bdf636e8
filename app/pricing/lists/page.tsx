import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { CatalogProvider } from "@/components/catalog/catalog-context";
import { ListsView } from "@/components/pricing/lists/lists-view";
import { getPriceListsScreen } from "@/lib/services/pricing/setup/queries";

export const metadata: Metadata = { title: "Price Lists" };

export default async function ListsPage(props: PageProps): Promise<ReactNode> {
  const { caller } = await pageRequest(props);
  const { catalog, ...screen } = getPriceListsScreen(caller);

  return (
    <CatalogProvider view={catalog}>
      <ListsView {...screen} />
    </CatalogProvider>
  );
}
