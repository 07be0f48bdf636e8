import type { ReactNode } from "react";
import { ConditionsView } from "@/components/defaulting/conditions/conditions-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getConditionsScreen } from "@/lib/services/defaulting/conditions";
import { pageRequest, type PageProps } from "../_lib/page-request";

export default async function ConditionsPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getConditionsScreen(caller, params.entity);

  return (
    <CatalogProvider view={catalog}>
      <ConditionsView key={screen.entity} {...screen} />
    </CatalogProvider>
  );
}
