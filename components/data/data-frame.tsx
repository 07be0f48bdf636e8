"use client";

import { Eraser } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Page } from "../shell/page";
import { useTabs } from "../shell/use-tabs";
import { Button } from "../ui/button";
import { RemoveSampleDialog } from "./remove-sample-dialog";

const VIEWS = {
  records: "Records",
  conversions: "Conversions",
  import: "Import",
  export: "Export",
  objects: "Objects",
  entities: "Entities",
};

const LIVE =
  "Records and conversions are live data: a change takes effect at once, without Generate.";
const DICTIONARY =
  "The dictionary is part of the setup: what you add works in the draft at once, and for order systems after Generate.";

const HINTS: Partial<Record<keyof typeof VIEWS, string>> = {
  records: LIVE,
  conversions: LIVE,
  objects: DICTIONARY,
  entities: DICTIONARY,
};

export function DataFrame({
  hasSample,
  children,
}: {
  hasSample: boolean;
  children: ReactNode;
}): ReactNode {
  const [view, tabs] = useTabs(VIEWS, "records");
  const [isRemoving, setRemoving] = useState(false);

  const toolbar = (
    <>
      {tabs}
      {hasSample && (
        <Button icon={Eraser} className="ml-auto" onClick={() => setRemoving(true)}>
          Remove the sample company
        </Button>
      )}
      {HINTS[view] && <p className="w-full text-xs text-muted">{HINTS[view]}</p>}
    </>
  );

  return (
    <Page
      title="Data"
      trail={HINTS[view] === DICTIONARY ? ["Dictionary", VIEWS[view]] : [VIEWS[view]]}
      toolbar={toolbar}
    >
      {children}
      {isRemoving && <RemoveSampleDialog onClose={() => setRemoving(false)} />}
    </Page>
  );
}
