import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { CatalogProvider } from "@/components/catalog/catalog-context";
import { ChangesView } from "@/components/changes/changes-view";
import { getChangesScreen } from "@/lib/services/releases/queries";

export const metadata: Metadata = { title: "Review and Generate" };

export default async function ChangesPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getChangesScreen(
    caller,
    {
      pricing: params.pricing ? true : undefined,
      promising: params.promising ? true : undefined,
      entity: params.entity,
      attribute: params.attribute,
    },
    params.page,
  );

  return (
    <CatalogProvider view={catalog}>
      <ChangesView {...screen} />
    </CatalogProvider>
  );
}
