"use client";

import { useRouter } from "next/navigation";
import { createContext, use, useEffect, useId, useRef, useState, type ReactNode } from "react";
import { Button } from "../../ui/button";
import { Dialog } from "../../ui/dialog";
import { forgetEdits } from "./kept-edits";
import { isReloading } from "./upgrade";

interface LeaveGuard {
  setUnsaved: (form: string, unsaved: boolean) => void;
  /** Does something that would lose unsaved edits, after asking if there are any. */
  confirmLeaving: (leave: () => void) => void;
}

const LeaveGuardContext = createContext<LeaveGuard | undefined>(undefined);

export function useLeaveGuard(): LeaveGuard {
  const guard = use(LeaveGuardContext);
  if (!guard) throw new Error("useLeaveGuard needs a LeaveGuardProvider above it.");
  return guard;
}

export function useUnsavedWarning(unsaved: boolean): void {
  const form = useId();
  const { setUnsaved } = useLeaveGuard();

  useEffect(() => {
    setUnsaved(form, unsaved);
    return () => setUnsaved(form, false);
  }, [form, unsaved, setUnsaved]);
}

/** The address that a click would open in this tab, if it would. */
function destinationOf(event: MouseEvent): string | undefined {
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  const elsewhere = event.metaKey || event.ctrlKey || event.shiftKey || link?.target || link?.hash;
  return link && !elsewhere ? link.href : undefined;
}

/** Asks before unsaved edits are lost to a link, the Back button, a reload or a new selection. */
export function LeaveGuardProvider({ children }: { children: ReactNode }): ReactNode {
  const router = useRouter();
  const forms = useRef(new Set<string>());
  const [asked, setAsked] = useState<{ leave: () => void }>();

  const [guard] = useState<LeaveGuard>(() => ({
    setUnsaved: (form, unsaved) =>
      void (unsaved ? forms.current.add(form) : forms.current.delete(form)),
    confirmLeaving: (leave) => (forms.current.size > 0 ? setAsked({ leave }) : leave()),
  }));

  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };

    function hold(event: Event, leave?: () => void): void {
      if (forms.current.size === 0 || isReloading()) return;

      event.preventDefault();
      if (leave) setAsked({ leave });
    }

    function onClick(event: MouseEvent): void {
      const destination = destinationOf(event);
      if (destination) hold(event, () => router.push(destination));
    }

    function onNavigate(event: NavigateEvent): void {
      if (event.navigationType !== "traverse" || !event.cancelable) return;
      hold(event, () => navigation.traverseTo(event.destination.key));
    }

    addEventListener("beforeunload", hold, options);
    addEventListener("click", onClick, options);
    if ("navigation" in window) navigation.addEventListener("navigate", onNavigate, options);

    return () => listening.abort();
  }, [router]);

  function discard(): void {
    forms.current.clear();
    forgetEdits();
    setAsked(undefined);
    asked?.leave();
  }

  return (
    <LeaveGuardContext value={guard}>
      {children}

      {asked && (
        <Dialog
          title="Discard your edits?"
          description="They have not been saved."
          onClose={() => setAsked(undefined)}
          footer={
            <>
              <Button onClick={() => setAsked(undefined)}>Keep editing</Button>
              <Button variant="danger" onClick={discard}>
                Discard edits
              </Button>
            </>
          }
        />
      )}
    </LeaveGuardContext>
  );
}
