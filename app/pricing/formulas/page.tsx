import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { CatalogProvider } from "@/components/catalog/catalog-context";
import { FormulasView } from "@/components/pricing/formulas/formulas-view";
import { getFormulasScreen } from "@/lib/services/pricing/setup/queries";

export const metadata: Metadata = { title: "Formulas" };

export default async function FormulasPage(props: PageProps): Promise<ReactNode> {
  const { caller } = await pageRequest(props);
  const { catalog, ...screen } = getFormulasScreen(caller);

  return (
    <CatalogProvider view={catalog}>
      <FormulasView {...screen} />
    </CatalogProvider>
  );
}
