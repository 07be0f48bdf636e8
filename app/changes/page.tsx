import type { ReactNode } from "react";
import { AuditView } from "@/components/manage/changes/audit-view";
import { ChangesView } from "@/components/manage/changes/changes-view";
import { CompareView } from "@/components/manage/changes/compare-view";
import { ImpactView } from "@/components/manage/changes/impact/impact-view";
import { RuleBookView } from "@/components/manage/changes/rule-book-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getImpact } from "@/lib/services/changes/history/queries";
import { compareReleases } from "@/lib/services/changes/releases/compare-releases";
import { getChangesScreen } from "@/lib/services/changes/releases/queries";
import { getRuleBook } from "@/lib/services/changes/releases/rule-book";
import { searchAudit } from "@/lib/services/changes/search-audit";
import { getRecording } from "@/lib/services/evaluation/calls/recording";
import { getCatalogView } from "@/lib/services/setup/catalog-view";
import { pageRequest, type PageProps } from "../_lib/page-request";

export default async function ChangesPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);

  if (params.view === "impact")
    return <ImpactView recording={getRecording(caller)} last={getImpact(caller)} />;
  if (params.view === "compare") return <CompareView {...compareReleases(caller, params)} />;
  if (params.view === "book") return <RuleBookView {...getRuleBook(caller, params)} />;

  if (params.view === "audit")
    return (
      <CatalogProvider view={getCatalogView(caller)}>
        <AuditView entries={searchAudit(caller, params)} />
      </CatalogProvider>
    );

  const { catalog, ...screen } = getChangesScreen(
    caller,
    {
      pricing: params.pricing ? true : undefined,
      promising: params.promising ? true : undefined,
      entity: params.entity,
      attribute: params.attribute,
      by: params.by,
      keys: params.ticked?.split("\n"),
    },
    params,
  );

  return (
    <CatalogProvider view={catalog}>
      <ChangesView {...screen} />
    </CatalogProvider>
  );
}
