import type { ReactNode } from "react";
import { ContextsView } from "@/components/pricing/contexts/contexts-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getContextsScreen } from "@/lib/services/pricing/setup/queries";
import { pageRequest, type PageProps } from "../../_lib/page-request";

export default async function ContextsPage(props: PageProps): Promise<ReactNode> {
  const { caller } = await pageRequest(props);
  const { catalog, ...screen } = getContextsScreen(caller);

  return (
    <CatalogProvider view={catalog}>
      <ContextsView {...screen} />
    </CatalogProvider>
  );
}
