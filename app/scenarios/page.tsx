import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ScenariosView } from "@/components/scenarios/scenarios-view";
import { currentCaller } from "@/lib/services/core/current-caller";
import { getScenariosScreen } from "@/lib/services/scenarios/queries";

export const metadata: Metadata = { title: "Scenarios" };

export default async function ScenariosPage(): Promise<ReactNode> {
  return <ScenariosView {...getScenariosScreen(await currentCaller())} />;
}
