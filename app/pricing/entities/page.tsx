import type { ReactNode } from "react";
import { EntitiesView } from "@/components/pricing/entities/entities-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getTransactionEntitiesScreen } from "@/lib/services/pricing/setup/queries";
import { pageRequest, type PageProps } from "../../_lib/page-request";

export default async function EntitiesPage(props: PageProps): Promise<ReactNode> {
  const { caller } = await pageRequest(props);
  const { catalog, ...screen } = getTransactionEntitiesScreen(caller);

  return (
    <CatalogProvider view={catalog}>
      <EntitiesView {...screen} />
    </CatalogProvider>
  );
}
