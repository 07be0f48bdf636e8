import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { CatalogProvider } from "@/components/catalog/catalog-context";
import { LinksView } from "@/components/pricing/links/links-view";
import { getLinksScreen } from "@/lib/services/pricing/setup/links-screen";

export const metadata: Metadata = { title: "Attribute Linking and Mapping" };

export default async function LinksPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getLinksScreen(caller, params.pte);

  return (
    <CatalogProvider view={catalog}>
      <LinksView {...screen} />
    </CatalogProvider>
  );
}
