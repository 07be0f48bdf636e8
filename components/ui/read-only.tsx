"use client";

import { createContext, use, type ReactNode } from "react";

const ReadOnlyContext = createContext(false);

/** Inside it, controls are disabled, and buttons and menus are left out. An inner one overrules it. */
export function ReadOnly({ when, children }: { when: boolean; children: ReactNode }): ReactNode {
  return <ReadOnlyContext value={when}>{children}</ReadOnlyContext>;
}

export function useReadOnly(): boolean {
  return use(ReadOnlyContext);
}
