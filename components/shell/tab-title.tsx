import type { ReactNode } from "react";

/** Not Next's metadata, which leaves the tab without a title for a moment at each navigation. */
export function TabTitle({ screen }: { screen?: string }): ReactNode {
  return <title>{screen ? `${screen} · Orderwright` : "Orderwright"}</title>;
}
