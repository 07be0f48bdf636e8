import type { ReactNode } from "react";
import { Bookings } from "@/components/availability/supply/bookings";
import { Stock } from "@/components/availability/supply/stock";
import { SupplyPage } from "@/components/availability/supply/supply-page";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getSupplyScreen } from "@/lib/services/data/inventory/queries";
import { getBookings } from "@/lib/services/promising/bookings/queries";
import { pageRequest, type PageProps } from "../../_lib/page-request";

export default async function SupplyAndDemandPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);

  if (params.view === "bookings") {
    return (
      <SupplyPage>
        <Bookings bookings={getBookings(caller, params)} />
      </SupplyPage>
    );
  }

  const { catalog, ...screen } = getSupplyScreen(caller, params);

  return (
    <SupplyPage>
      <CatalogProvider view={catalog}>
        <Stock {...screen} />
      </CatalogProvider>
    </SupplyPage>
  );
}
