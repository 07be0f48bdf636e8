import type { ReactNode } from "react";
import { LookupTablesView } from "@/components/defaulting/lookup-tables/lookup-tables-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getLookupTablesScreen } from "@/lib/services/defaulting/lookup-tables";
import { pageRequest, type PageProps } from "../_lib/page-request";

export default async function LookupTablesPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getLookupTablesScreen(caller, params.selected);

  return (
    <CatalogProvider view={catalog}>
      <LookupTablesView {...screen} />
    </CatalogProvider>
  );
}
