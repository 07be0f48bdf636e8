import type { ReactNode } from "react";
import { ListsView } from "@/components/pricing/lists/lists-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getPriceListsScreen } from "@/lib/services/pricing/setup/queries";
import { pageRequest, type PageProps } from "../../_lib/page-request";

export default async function ListsPage(props: PageProps): Promise<ReactNode> {
  const { caller } = await pageRequest(props);
  const { catalog, ...screen } = getPriceListsScreen(caller);

  return (
    <CatalogProvider view={catalog}>
      <ListsView {...screen} />
    </CatalogProvider>
  );
}
