import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { CatalogProvider } from "@/components/catalog/catalog-context";
import { LookupTablesView } from "@/components/lookup-tables/lookup-tables-view";
import { getLookupTablesScreen } from "@/lib/services/lookup-tables/queries";

export const metadata: Metadata = { title: "Lookup Tables" };

export default async function LookupTablesPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getLookupTablesScreen(caller, params.selected);

  return (
    <CatalogProvider view={catalog}>
      <LookupTablesView {...screen} />
    </CatalogProvider>
  );
}
