import type { ReactNode } from "react";
import { FitView } from "@/components/manage/past-orders/fit-view";
import { OrdersView } from "@/components/manage/past-orders/orders-view";
import { SuggestionsView } from "@/components/manage/past-orders/suggestions-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getFitScreen, getSuggestionsScreen } from "@/lib/services/changes/history/queries";
import { getEnteredAttributes } from "@/lib/services/evaluation/past/entered-attributes";
import { searchOrders } from "@/lib/services/evaluation/past/search-orders";
import { getCatalogView } from "@/lib/services/setup/catalog-view";
import { pageRequest, type PageProps } from "../_lib/page-request";

export default async function PastOrdersPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);

  if (params.view === "suggestions") return <SuggestionsView {...getSuggestionsScreen(caller)} />;

  if (params.view === "orders")
    return (
      <CatalogProvider view={getCatalogView(caller)}>
        <OrdersView orders={searchOrders(caller, params)} />
      </CatalogProvider>
    );

  return <FitView {...getFitScreen(caller)} entered={getEnteredAttributes(caller)} />;
}
