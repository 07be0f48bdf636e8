import type { ReactNode } from "react";
import { ReferenceView } from "@/components/manage/reference/reference-view";
import { getReferenceScreen } from "@/lib/server/api/reference";
import { pageRequest, type PageProps } from "../_lib/page-request";

export default async function ReferencePage(props: PageProps): Promise<ReactNode> {
  const { caller } = await pageRequest(props);

  return <ReferenceView {...getReferenceScreen(caller)} />;
}
