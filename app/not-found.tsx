import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { Page } from "@/components/shell/page";
import { LinkButton } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";

export default function NotFound(): ReactNode {
  return (
    <Page title="Not found">
      <EmptyState
        icon={SearchX}
        title="There is no screen at this address"
        action={<LinkButton href="/">Go to Home</LinkButton>}
      />
    </Page>
  );
}
