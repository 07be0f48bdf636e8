"use client";

import { History, Upload } from "lucide-react";
import type { ReactNode } from "react";
import { hrefOf } from "@/lib/href";
import type { PastOrderLink } from "@/lib/services/changes/history/fit-tally";
import type { HistoryScreen } from "@/lib/services/changes/history/queries";
import { importHref } from "../../shared/file-links";
import { useTabs } from "../../shared/session/use-tabs";
import { useMay } from "../../shared/session/visitor";
import { Page } from "../../shell/page";
import { LinkButton } from "../../ui/button";
import { EmptyState } from "../../ui/empty-state";
import { Link } from "../../ui/link";

const VIEWS = { fit: "Fit", suggestions: "Suggestions", orders: "Orders" };

/** Up to here a run takes seconds, and nobody need ask for it. */
const FEW_ORDERS = 2000;

export function startsByItself({ orders }: HistoryScreen<unknown>): boolean {
  return orders > 0 && orders <= FEW_ORDERS;
}

export function PastOrdersPage({
  toolbar,
  children,
}: {
  toolbar?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const [, tabs] = useTabs(VIEWS, "fit");

  return (
    <Page
      title="Past Orders"
      toolbar={
        <>
          {tabs}
          {toolbar}
        </>
      }
    >
      {children}
    </Page>
  );
}

export function NoOrders(): ReactNode {
  const action = useMay() && (
    <LinkButton variant="primary" icon={Upload} href={importHref("past-orders")}>
      Import past orders
    </LinkButton>
  );

  return (
    <PastOrdersPage>
      <div className="rounded-lg border bg-surface">
        <EmptyState icon={History} title="No finished orders yet" action={action}>
          Bring a year of orders from your order system. You will see how often the rules are right,
          and get rules that are right more often.
        </EmptyState>
      </div>
    </PastOrdersPage>
  );
}

export function OrderLink({ id, name }: PastOrderLink): ReactNode {
  return (
    <Link href={hrefOf("/preview", { past: id })} className="inline-block py-0.5 link">
      {name}
    </Link>
  );
}
