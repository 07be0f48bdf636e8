import type { ReactNode } from "react";
import { cn } from "./cn";

/** Holds the place of something that is being loaded. Give it that thing's height. */
export function Skeleton({ className }: { className: string }): ReactNode {
  return (
    <div aria-busy className={cn("rounded-md bg-subtle motion-safe:animate-pulse", className)} />
  );
}
