"use client";

import type { ReactNode } from "react";
import { FileButtons } from "../../shared/file-buttons";
import { useTabs } from "../../shared/session/use-tabs";
import { Page } from "../../shell/page";

export function SupplyPage({ children }: { children: ReactNode }): ReactNode {
  const [, tabs] = useTabs({ stock: "Stock", bookings: "Bookings" }, "stock");

  const toolbar = (
    <>
      {tabs}
      <p className="pb-1.5 text-xs text-muted">
        This is live data. A change takes effect at once, without Generate.
      </p>
      <div className="ml-auto flex gap-2">
        <FileButtons kind="supply-demand" />
      </div>
    </>
  );

  return (
    <Page title="Supply and Demand" toolbar={toolbar}>
      {children}
    </Page>
  );
}
