"use client";

import type { ReactNode } from "react";
import { useHydrated } from "../ui/use-hydrated";

/** Marked busy until the screen answers to clicks and has scrolled to what its address selects. */
export function ScreenHeading({ children }: { children: ReactNode }): ReactNode {
  return (
    <h1 aria-busy={!useHydrated()} className="shrink-0 text-[15px] font-semibold tracking-tight">
      {children}
    </h1>
  );
}
