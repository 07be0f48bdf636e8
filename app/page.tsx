import type { ReactNode } from "react";
import { HomeView } from "@/components/home/home-view";
import { getHomeScreen } from "@/lib/services/administration/home";
import { pageRequest, type PageProps } from "./_lib/page-request";

export default async function HomePage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  return <HomeView {...getHomeScreen(caller, params.page)} />;
}
