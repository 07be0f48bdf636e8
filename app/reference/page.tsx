import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { ReferenceView } from "@/components/api/reference-view";
import { getReferenceScreen } from "@/lib/services/api/reference";

export const metadata: Metadata = { title: "API Reference" };

export default async function ReferencePage(props: PageProps): Promise<ReactNode> {
  const { caller } = await pageRequest(props);

  return <ReferenceView {...getReferenceScreen(caller)} />;
}
