import { useEffect } from "react";

const CONTROL = "input:enabled, [role=combobox]:enabled";

/** After a button marked `data-adds` has added a row, the focus goes to the row's first field. */
export function useFocusOnAdded(): void {
  useEffect(() => {
    let adder: Element | null = null;

    function remember({ target }: MouseEvent): void {
      adder = target instanceof Element ? target.closest("[data-adds]") : null;
    }

    const observer = new MutationObserver((changes) => {
      // A row may come from the server, by when the user may have gone elsewhere.
      if (!adder || document.activeElement !== adder) return;

      const added = changes
        .flatMap(({ addedNodes }) => [...addedNodes])
        .filter((node) => node instanceof Element);
      const field = added
        .map((element) => element.querySelector<HTMLElement>(CONTROL))
        .find(Boolean);
      if (!field) return;

      adder = null;
      field.focus();
    });

    observer.observe(document.body, { childList: true, subtree: true });
    addEventListener("click", remember, { capture: true });

    return () => {
      observer.disconnect();
      removeEventListener("click", remember, { capture: true });
    };
  }, []);
}
