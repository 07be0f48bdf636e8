import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { CatalogProvider } from "@/components/catalog/catalog-context";
import { AttributesView } from "@/components/attributes/attributes-view";
import { getAttributesScreen } from "@/lib/services/attributes/queries";

export const metadata: Metadata = { title: "Entity Attributes" };

export default async function AttributesPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getAttributesScreen(caller, params.entity);

  return (
    <CatalogProvider view={catalog}>
      <AttributesView key={screen.entity} {...screen} />
    </CatalogProvider>
  );
}
