"use client";

import { Eraser } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTabs } from "../../shared/session/use-tabs";
import { useUrl } from "../../shared/session/use-url";
import { EditButton, EditingNeeds, useMay } from "../../shared/session/visitor";
import { Page } from "../../shell/page";
import { RemoveSampleDialog } from "./remove-sample-dialog";

const VIEWS = {
  records: "Records",
  conversions: "Conversions",
  import: "Import",
  export: "Export",
  objects: "Dictionary",
};

const PARTS = { objects: "Objects and Fields", entities: "Entities and Attributes" };

const LIVE =
  "Records and conversions are live data: a change takes effect at once, without Generate.";
const DICTIONARY =
  "The dictionary is part of the setup: what you add works in the draft at once, and for order systems after Generate.";

const HINTS: Partial<Record<keyof typeof VIEWS, string>> = {
  records: LIVE,
  conversions: LIVE,
  objects: DICTIONARY,
};

export function DataFrame({
  hasSample,
  children,
}: {
  hasSample: boolean;
  children: ReactNode;
}): ReactNode {
  const isEntities = useUrl().get("view") === "entities";
  const { import: _, ...forViewers } = VIEWS;
  const [view, tabs] = useTabs(
    (useMay() ? VIEWS : forViewers) as typeof VIEWS,
    isEntities ? "objects" : "records",
  );
  const [, parts] = useTabs(PARTS, "objects", "Part of the dictionary");
  const [isRemoving, setRemoving] = useState(false);

  const toolbar = (
    <>
      {tabs}
      {hasSample && (
        <EditButton
          needs="administer"
          icon={Eraser}
          className="ml-auto"
          onClick={() => setRemoving(true)}
        >
          Remove the sample company
        </EditButton>
      )}
      {HINTS[view] && (
        <div className="flex w-full items-center gap-3">
          {view === "objects" && parts}
          <p className="text-xs text-muted">{HINTS[view]}</p>
        </div>
      )}
    </>
  );

  return (
    <Page title="Data" trail={[VIEWS[view]]} toolbar={toolbar}>
      <EditingNeeds permission={view === "objects" ? "administer" : "edit"}>
        {children}
      </EditingNeeds>
      {isRemoving && <RemoveSampleDialog onClose={() => setRemoving(false)} />}
    </Page>
  );
}
