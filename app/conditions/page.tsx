import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { CatalogProvider } from "@/components/catalog/catalog-context";
import { ConditionsView } from "@/components/conditions/conditions-view";
import { getConditionsScreen } from "@/lib/services/conditions/queries";

export const metadata: Metadata = { title: "Condition Templates" };

export default async function ConditionsPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getConditionsScreen(caller, params.entity);

  return (
    <CatalogProvider view={catalog}>
      <ConditionsView key={screen.entity} {...screen} />
    </CatalogProvider>
  );
}
