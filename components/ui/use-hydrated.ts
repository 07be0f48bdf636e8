import { useSyncExternalStore } from "react";

const never = () => (): void => undefined;

/** False in the page that the server sent, and true once its controls work. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
