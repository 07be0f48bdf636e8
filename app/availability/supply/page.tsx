import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { Bookings } from "@/components/availability/supply/bookings";
import { Stock } from "@/components/availability/supply/stock";
import { SupplyPage } from "@/components/availability/supply/supply-page";
import { CatalogProvider } from "@/components/catalog/catalog-context";
import { getBookings } from "@/lib/services/promising/bookings/queries";
import { getSupplyScreen } from "@/lib/services/promising/inventory/queries";

export const metadata: Metadata = { title: "Supply and Demand" };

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
