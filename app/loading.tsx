import type { ReactNode } from "react";
import { TabTitle } from "@/components/shell/tab-title";

export default function Loading(): ReactNode {
  return (
    <div role="status" aria-label="Loading">
      <TabTitle />
      <div className="h-13 border-b" />
      <div className="space-y-4 p-5 motion-safe:animate-pulse xl:px-6">
        <div className="h-8 w-96 rounded-md bg-line/60" />
        <div className="h-96 rounded-lg bg-line/40" />
      </div>
    </div>
  );
}
