import { useEffect } from "react";

/**
 * A button that goes away or is disabled by its own action drops the focus to the top of the page.
 * This hands it to the nearest thing that was around the button, so that Tab goes on from there.
 */
export function useFocusKeeper(): void {
  useEffect(() => {
    let trail: HTMLElement[] = [];

    function remember({ target }: FocusEvent): void {
      trail = [];
      for (
        let at = target instanceof HTMLElement ? target : null;
        at?.closest("main");
        at = at.parentElement
      )
        trail.push(at);
    }

    const observer = new MutationObserver(() => {
      const [last, ...around] = trail;
      const isGone = last && (!last.isConnected || last.matches(":disabled"));
      if (!isGone || (document.activeElement !== document.body && document.activeElement !== last))
        return;

      const heir = around.find(
        (element) => element.isConnected && element.matches("form, section, li, tr, main"),
      );
      if (!heir) return;

      heir.tabIndex = -1;
      heir.style.outline = "none";
      heir.focus({ preventScroll: true });
    });

    observer.observe(document.body, {
      childList: true,
      subtree: true,
      attributeFilter: ["disabled"],
    });
    addEventListener("focusin", remember);

    return () => {
      observer.disconnect();
      removeEventListener("focusin", remember);
    };
  }, []);
}
