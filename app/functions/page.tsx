import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { CatalogProvider } from "@/components/catalog/catalog-context";
import { FunctionsView } from "@/components/functions/functions-view";
import { getFunctionsScreen } from "@/lib/services/functions/queries";

export const metadata: Metadata = { title: "Functions" };

export default async function FunctionsPage(props: PageProps): Promise<ReactNode> {
  const { caller } = await pageRequest(props);
  const { catalog, ...screen } = getFunctionsScreen(caller);

  return (
    <CatalogProvider view={catalog}>
      <FunctionsView {...screen} />
    </CatalogProvider>
  );
}
