import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageProps } from "@/app/_lib/page-request";
import { CatalogProvider } from "@/components/catalog/catalog-context";
import { AuditView } from "@/components/changes/audit-view";
import { ChangesView } from "@/components/changes/changes-view";
import { CompareView } from "@/components/changes/compare-view";
import { ImpactView } from "@/components/impact/impact-view";
import { searchAudit } from "@/lib/services/audit/search-audit";
import { getRecording } from "@/lib/services/calls/recording";
import { compareReleases } from "@/lib/services/releases/compare-releases";
import { getChangesScreen } from "@/lib/services/releases/queries";

export const metadata: Metadata = { title: "Review and Generate" };

export default async function ChangesPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);

  if (params.view === "impact") return <ImpactView recording={getRecording(caller)} />;
  if (params.view === "compare") return <CompareView {...compareReleases(caller, params)} />;
  if (params.view === "audit") return <AuditView entries={searchAudit(caller, params)} />;

  const { catalog, ...screen } = getChangesScreen(
    caller,
    {
      pricing: params.pricing ? true : undefined,
      promising: params.promising ? true : undefined,
      entity: params.entity,
      attribute: params.attribute,
    },
    params,
  );

  return (
    <CatalogProvider view={catalog}>
      <ChangesView {...screen} />
    </CatalogProvider>
  );
}
