import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import type { Entity } from "@/lib/engine/model/dictionary";
import { hrefOf } from "@/lib/href";
import { LinkButton } from "../../ui/button";
import { EmptyState } from "../../ui/empty-state";

/** Stands in for a screen's content when its entity takes no rules. */
export function FixedDefaults({ entity }: { entity: Entity }): ReactNode {
  return (
    <div className="rounded-lg border bg-surface">
      <EmptyState
        icon={Lock}
        title={`${entity.name} has fixed defaults`}
        action={
          <LinkButton href={hrefOf("/attributes", { entity: entity.code })}>
            See its defaults
          </LinkButton>
        }
      >
        It takes no rules, conditions or dependencies. Orders released against an agreement do, and
        can take their values from it.
      </EmptyState>
    </div>
  );
}
