import type { ReactNode } from "react";
import { previewRequestOf } from "@/components/preview/preview-url";
import { PreviewView } from "@/components/preview/preview-view";
import { CatalogProvider } from "@/components/shared/catalog/catalog-context";
import { getPreviewScreen } from "@/lib/services/evaluation/preview/queries";
import { runPreview } from "@/lib/services/evaluation/preview/run-preview";
import { pageRequest, type PageProps } from "../_lib/page-request";

export default async function PreviewPage(props: PageProps): Promise<ReactNode> {
  const { caller, params } = await pageRequest(props);
  const { catalog, ...screen } = getPreviewScreen(caller, params);
  const first = runPreview(
    caller,
    previewRequestOf((name) => params[name], screen),
  );

  return (
    <CatalogProvider view={catalog}>
      <PreviewView {...screen} first={first.ok ? first.value : undefined} />
    </CatalogProvider>
  );
}
