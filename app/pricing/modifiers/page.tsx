import type { ReactNode } from "react";
import { ModifiersView } from "@/components/pricing/modifiers/modifiers-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getTableCode } from "@/lib/services/imports/tables/table-kinds";
import { getModifiersScreen } from "@/lib/services/pricing/setup/queries";
import { pageRequest, type PageProps } from "../../_lib/page-request";

export default async function ModifiersPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getModifiersScreen(caller, params);

  return (
    <CatalogProvider view={catalog}>
      <ModifiersView {...screen} fileKind={getTableCode(caller, "modifier")} />
    </CatalogProvider>
  );
}
