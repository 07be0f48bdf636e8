import type { ReactNode } from "react";
import { RulesView } from "@/components/defaulting/rules/rules-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getRulesScreen } from "@/lib/services/defaulting/rules/queries";
import { pageRequest, type PageProps } from "../_lib/page-request";

export default async function RulesPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getRulesScreen(caller, params);

  return (
    <CatalogProvider view={catalog}>
      <RulesView {...screen} />
    </CatalogProvider>
  );
}
