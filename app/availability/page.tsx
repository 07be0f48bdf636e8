import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { InquiryView } from "@/components/availability/inquiry/inquiry-view";
import { CatalogProvider } from "@/components/catalog/catalog-context";
import { getInquiryScreen } from "@/lib/services/promising/inquiry/queries";

export const metadata: Metadata = { title: "Availability Inquiry" };

export default async function InquiryPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getInquiryScreen(caller, params.q);

  return (
    <CatalogProvider view={catalog}>
      <InquiryView {...screen} />
    </CatalogProvider>
  );
}
