import type { ReactNode } from "react";
import { LinksView } from "@/components/pricing/links/links-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getLinksScreen } from "@/lib/services/pricing/setup/links-screen";
import { pageRequest, type PageProps } from "../../_lib/page-request";

export default async function LinksPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getLinksScreen(caller, params.pte);

  return (
    <CatalogProvider view={catalog}>
      <LinksView {...screen} />
    </CatalogProvider>
  );
}
