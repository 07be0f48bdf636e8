import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { CatalogProvider } from "@/components/catalog/catalog-context";
import { DependenciesView } from "@/components/dependencies/dependencies-view";
import { getDependenciesScreen } from "@/lib/services/dependencies/queries";

export const metadata: Metadata = { title: "Dependencies" };

export default async function DependenciesPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getDependenciesScreen(caller, params.entity);

  return (
    <CatalogProvider view={catalog}>
      <DependenciesView key={screen.entity} {...screen} />
    </CatalogProvider>
  );
}
