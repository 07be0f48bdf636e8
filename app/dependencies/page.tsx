import type { ReactNode } from "react";
import { DependenciesView } from "@/components/defaulting/dependencies/dependencies-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getDependenciesScreen } from "@/lib/services/defaulting/dependencies";
import { pageRequest, type PageProps } from "../_lib/page-request";

export default async function DependenciesPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getDependenciesScreen(caller, params.entity);

  return (
    <CatalogProvider view={catalog}>
      <DependenciesView key={screen.entity} {...screen} />
    </CatalogProvider>
  );
}
