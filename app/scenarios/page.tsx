import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { ScenariosView } from "@/components/scenarios/scenarios-view";
import { getScenariosScreen } from "@/lib/services/scenarios/queries";

export const metadata: Metadata = { title: "Scenarios" };

export default async function ScenariosPage(props: PageProps): Promise<ReactNode> {
  const { caller } = await pageRequest(props);
  return <ScenariosView {...getScenariosScreen(caller)} />;
}
