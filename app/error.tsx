"use client";

import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Page } from "@/components/shell/page";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";

export default function ErrorPage({ retry }: { retry: () => void }): ReactNode {
  return (
    <Page title="Something went wrong">
      <EmptyState
        icon={CircleAlert}
        title="This screen could not be shown"
        action={<Button onClick={retry}>Try again</Button>}
      >
        What you had saved is safe. If this happens again, the server’s output gives the cause.
      </EmptyState>
    </Page>
  );
}
