import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { HomeView } from "@/components/home/home-view";
import { getHomeScreen } from "@/lib/services/home/queries";

export default async function HomePage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  return <HomeView {...getHomeScreen(caller, params.page)} />;
}
