import type { ReactNode } from "react";
import { ConversionsView } from "@/components/manage/data/conversions/conversions-view";
import { DataFrame } from "@/components/manage/data/data-frame";
import { DictionaryEntities } from "@/components/manage/data/dictionary/entities-view";
import { ObjectsView } from "@/components/manage/data/dictionary/objects-view";
import { ExportView } from "@/components/manage/data/files/export-view";
import { ImportView } from "@/components/manage/data/files/import-view";
import { RecordsView } from "@/components/manage/data/records/records-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { hasSample } from "@/lib/services/administration/sample-company/remove-sample";
import { may } from "@/lib/services/core/actor";
import type { Caller } from "@/lib/services/core/service";
import { getConversionsScreen } from "@/lib/services/data/conversions/queries";
import { getDictionaryScreen } from "@/lib/services/data/dictionary/queries";
import { getRecordsScreen } from "@/lib/services/data/records/queries";
import { listKinds } from "@/lib/services/imports/kinds";
import type { CatalogView } from "@/lib/services/setup/catalog-view";
import { pageRequest, type PageParams, type PageProps } from "../_lib/page-request";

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
