import type { ReactNode } from "react";
import { FormulasView } from "@/components/pricing/formulas/formulas-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getFormulasScreen } from "@/lib/services/pricing/setup/queries";
import { pageRequest, type PageProps } from "../../_lib/page-request";

export default async function FormulasPage(props: PageProps): Promise<ReactNode> {
  const { caller } = await pageRequest(props);
  const { catalog, ...screen } = getFormulasScreen(caller);

  return (
    <CatalogProvider view={catalog}>
      <FormulasView {...screen} />
    </CatalogProvider>
  );
}
