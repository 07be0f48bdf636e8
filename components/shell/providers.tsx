"use client";

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { useState, type CSSProperties, type ReactNode } from "react";
import { Toaster } from "sonner";
import type { Visitor } from "@/lib/services/administration/access/queries";
import type { Status } from "@/lib/services/setup/status";
import { useEditKeeper } from "../shared/session/kept-edits";
import { LeaveGuardProvider } from "../shared/session/leave-guard";
import { StatusProvider } from "../shared/session/status";
import { VisitorContext } from "../shared/session/visitor";
import { useFocusKeeper } from "./use-focus-keeper";
import { useFocusOnAdded } from "./use-focus-on-added";

const TOAST_COLOURS = {
  "--normal-bg": "var(--color-surface)",
  "--normal-text": "var(--color-ink)",
  "--normal-border": "var(--color-edge)",
  fontFamily: "inherit",
} as CSSProperties;

// An answer depends on the draft, so none is kept once its screen is left. The server is often on
// this machine, so being offline is no reason to wait.
const QUERY_DEFAULTS = { gcTime: 0, retry: 1, networkMode: "always" } as const;

export function Providers({
  status,
  visitor,
  children,
}: {
  status: Status;
  visitor: Visitor;
  children: ReactNode;
}): ReactNode {
  const [client] = useState(() => new QueryClient({ defaultOptions: { queries: QUERY_DEFAULTS } }));
  useFocusKeeper();
  useFocusOnAdded();
  useEditKeeper();

  return (
    <VisitorContext value={visitor}>
      <QueryClientProvider client={client}>
        <StatusProvider rendered={status}>
          <LeaveGuardProvider>{children}</LeaveGuardProvider>
        </StatusProvider>
        {/* Anywhere else, a toast would cover the buttons of a dialog or of the sidebar. */}
        <Toaster position="top-center" offset={6} style={TOAST_COLOURS} />
      </QueryClientProvider>
    </VisitorContext>
  );
}
