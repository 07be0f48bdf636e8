import type { ReactNode } from "react";
import { InquiryView } from "@/components/availability/inquiry/inquiry-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getInquiryScreen } from "@/lib/services/promising/inquiry/queries";
import { pageRequest, type PageProps } from "../_lib/page-request";

export default async function InquiryPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getInquiryScreen(caller, params.q);

  return (
    <CatalogProvider view={catalog}>
      <InquiryView {...screen} />
    </CatalogProvider>
  );
}
