import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { RequestsView } from "@/components/pricing/requests/requests-view";
import { getRequestsScreen } from "@/lib/services/pricing/requests/queries";

export default async function RequestsPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  return <RequestsView {...getRequestsScreen(caller, params)} />;
}
