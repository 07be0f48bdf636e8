import type { ReactNode } from "react";
import { AttributesView } from "@/components/defaulting/attributes/attributes-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getAttributesScreen } from "@/lib/services/defaulting/attributes";
import { pageRequest, type PageProps } from "../_lib/page-request";

export default async function AttributesPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getAttributesScreen(caller, params.entity);

  return (
    <CatalogProvider view={catalog}>
      <AttributesView key={screen.entity} {...screen} />
    </CatalogProvider>
  );
}
