"use client";

import type { ReactNode } from "react";
import { useTabs } from "../../shared/session/use-tabs";
import { Page } from "../../shell/page";

const VIEWS = {
  review: "Review",
  impact: "Impact",
  compare: "Compare Releases",
  book: "Rule Book",
  audit: "Audit Log",
};

export function ChangesPage({
  toolbar,
  children,
}: {
  toolbar?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const [view, tabs] = useTabs(VIEWS, "review");

  return (
    <Page title="Review and Generate" isReview={view === "review"} toolbar={tabs}>
      {toolbar && <div className="flex flex-wrap items-end gap-3 print:hidden">{toolbar}</div>}
      {children}
    </Page>
  );
}
