import type { ReactNode } from "react";
import { ScenariosView } from "@/components/manage/scenarios/scenarios-view";
import { getScenariosScreen } from "@/lib/services/changes/scenarios/queries";
import { pageRequest, type PageProps } from "../_lib/page-request";

export default async function ScenariosPage(props: PageProps): Promise<ReactNode> {
  const { caller } = await pageRequest(props);
  return <ScenariosView {...getScenariosScreen(caller)} />;
}
