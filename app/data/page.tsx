import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageRequest, type PageParams, type PageProps } from "@/app/_lib/page-request";
import { CatalogProvider } from "@/components/catalog/catalog-context";
import { ConversionsView } from "@/components/data/conversions/conversions-view";
import { DataFrame } from "@/components/data/data-frame";
import { DictionaryEntities } from "@/components/data/dictionary/entities-view";
import { ObjectsView } from "@/components/data/dictionary/objects-view";
import { ExportView } from "@/components/data/files/export-view";
import { ImportView } from "@/components/data/files/import-view";
import { RecordsView } from "@/components/data/records/records-view";
import { getConversionsScreen } from "@/lib/services/conversions/queries";
import { may } from "@/lib/services/core/actor";
import type { Caller } from "@/lib/services/core/service";
import { getDictionaryScreen } from "@/lib/services/dictionary/queries";
import type { CatalogView } from "@/lib/services/draft/catalog-view";
import { listKinds } from "@/lib/services/imports/kinds";
import { getRecordsScreen } from "@/lib/services/records/queries";
import { hasSample } from "@/lib/services/sample-company/remove-sample";

export const metadata: Metadata = { title: "Data" };

function withCatalog<Screen extends { catalog: CatalogView }>(
  { catalog, ...screen }: Screen,
  View: (props: Omit<Screen, "catalog">) => ReactNode,
): ReactNode {
  return (
    <CatalogProvider view={catalog}>
      <View {...screen} />
    </CatalogProvider>
  );
}

function content(caller: Caller, params: PageParams): ReactNode {
  if (params.view === "import" && may(caller.actor, "edit"))
    return <ImportView kinds={listKinds(caller)} />;

  switch (params.view) {
    case "export":
      return <ExportView kinds={listKinds(caller)} />;
    case "objects":
      return withCatalog(getDictionaryScreen(caller, params.selected), ObjectsView);
    case "entities":
      return withCatalog(getDictionaryScreen(caller, params.selected), DictionaryEntities);
    case "conversions":
      return withCatalog(getConversionsScreen(caller, params), ConversionsView);
    default:
      return withCatalog(getRecordsScreen(caller, params), RecordsView);
  }
}

export default async function DataPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);

  return <DataFrame hasSample={hasSample(caller)}>{content(caller, params)}</DataFrame>;
}
