import type { ReactNode } from "react";
import { FunctionsView } from "@/components/defaulting/functions/functions-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getFunctionsScreen } from "@/lib/services/defaulting/functions";
import { pageRequest, type PageProps } from "../_lib/page-request";

export default async function FunctionsPage(props: PageProps): Promise<ReactNode> {
  const { caller } = await pageRequest(props);
  const { catalog, ...screen } = getFunctionsScreen(caller);

  return (
    <CatalogProvider view={catalog}>
      <FunctionsView {...screen} />
    </CatalogProvider>
  );
}
