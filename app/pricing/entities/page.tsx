import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { CatalogProvider } from "@/components/catalog/catalog-context";
import { EntitiesView } from "@/components/pricing/entities/entities-view";
import { getTransactionEntitiesScreen } from "@/lib/services/pricing/setup/queries";

export const metadata: Metadata = { title: "Transaction Entities" };

export default async function EntitiesPage(props: PageProps): Promise<ReactNode> {
  const { caller } = await pageRequest(props);
  const { catalog, ...screen } = getTransactionEntitiesScreen(caller);

  return (
    <CatalogProvider view={catalog}>
      <EntitiesView {...screen} />
    </CatalogProvider>
  );
}
