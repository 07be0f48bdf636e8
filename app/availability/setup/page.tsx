import type { ReactNode } from "react";
import { SetupView } from "@/components/availability/setup/setup-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getTableCode } from "@/lib/services/imports/tables/table-kinds";
import { getPromisingSetupScreen } from "@/lib/services/promising/setup/queries";
import { pageRequest, type PageProps } from "../../_lib/page-request";

export default async function SetupPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getPromisingSetupScreen(caller, params);

  return (
    <CatalogProvider view={catalog}>
      <SetupView {...screen} fileKind={getTableCode(caller, screen.kind)} />
    </CatalogProvider>
  );
}
