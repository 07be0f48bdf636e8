import type { ReactNode } from "react";
import { Sidebar } from "./sidebar";

/** What stands around every screen but the one for signing in. */
export function Frame({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <a
        href="#content"
        className="z-50 rounded-md bg-surface shadow-float not-focus:sr-only focus:fixed focus:top-2 focus:left-2 focus:px-3 focus:py-2"
      >
        Skip to content
      </a>

      <div className="flex min-w-240 print:min-w-0">
        <Sidebar />
        <main id="content" className="min-w-0 flex-1">
          {children}
        </main>
      </div>
    </>
  );
}
