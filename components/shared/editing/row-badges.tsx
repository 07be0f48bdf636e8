import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "../../ui/badge";

export interface RowState {
  seeded?: boolean;
  enabled?: boolean;
  notLive?: boolean;
}

export function RowBadges({ seeded, enabled, notLive }: RowState): ReactNode {
  return (
    <>
      {seeded && (
        <Badge
          icon={Lock}
          title="Came with Orderwright. You can disable or copy it, but not edit it."
        >
          Seeded
        </Badge>
      )}
      {enabled === false && <Badge>Disabled</Badge>}
      {notLive && <Badge tone="warn">Not live</Badge>}
    </>
  );
}
