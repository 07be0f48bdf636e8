import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { CatalogProvider } from "@/components/catalog/catalog-context";
import { RulesView } from "@/components/rules/rules-view";
import { getRulesScreen } from "@/lib/services/rules/queries";

export const metadata: Metadata = { title: "Attribute Defaulting Rules" };

export default async function RulesPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getRulesScreen(caller, params);

  return (
    <CatalogProvider view={catalog}>
      <RulesView {...screen} />
    </CatalogProvider>
  );
}
