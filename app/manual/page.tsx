import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { CONTENTS } from "@/components/manual/addresses";
import { ManualView } from "@/components/manual/manual-view";
import { manualPage } from "@/lib/services/administration/manual";
import { pageRequest, type PageProps } from "../_lib/page-request";

export default async function ManualPage(props: PageProps): Promise<ReactNode> {
  const { page = CONTENTS } = (await pageRequest(props)).params;
  return <ManualView page={page} markdown={manualPage(page) ?? notFound()} />;
}
