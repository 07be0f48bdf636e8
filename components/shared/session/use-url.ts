import { usePathname, useRouter, useSearchParams } from "next/navigation";
import { useEffect, useRef, useState } from "react";
import { hrefOf, type Params } from "@/lib/href";
import { useLeaveGuard } from "./leave-guard";

interface Url {
  get: (name: string) => string | undefined;
  /** Changes some parameters without asking the server: for a filter, or a row already here. */
  set: (params: Params) => void;
  /** As `set`, for a change that would lose unsaved edits, and that Back should undo. */
  select: (params: Params) => void;
  /** Loads this screen again, on the same tab unless `view` names another, with these parameters alone. */
  open: (params: Params) => void;
  /** As `set`, for parameters that the server reads: a page of rows, or a search among them. */
  load: (params: Params) => void;
}

/** Selection and filters live in the URL, so that a link or a reload shows the same thing. */
export function useUrl(): Url {
  const router = useRouter();
  const path = usePathname();
  const current = useSearchParams();
  const { confirmLeaving } = useLeaveGuard();

  const merged = (params: Params): string =>
    hrefOf(path, { ...Object.fromEntries(new URLSearchParams(location.search)), ...params });

  return {
    get: (name) => current.get(name) ?? undefined,
    set: (params) => history.replaceState(null, "", merged(params)),
    select: (params) => confirmLeaving(() => history.pushState(null, "", merged(params))),
    load: (params) => router.replace(merged(params), { scroll: false }),
    open: (params) => {
      const href = hrefOf(path, { view: current.get("view") ?? undefined, ...params });
      confirmLeaving(() => router.push(href, { scroll: false }));
    },
  };
}

/** The text of a search box. The URL follows it, as a box that waited for the URL would lag. */
export function useSearch(): [string, (search: string) => void] {
  const url = useUrl();
  const [search, setSearch] = useState(url.get("search") ?? "");

  return [
    search,
    (next) => {
      setSearch(next);
      url.set({ search: next, page: undefined });
    },
  ];
}

/** As `useSearch`, where the server does the searching. `page` is the parameter that it resets. */
export function useServerSearch(name: string, page: string): [string, (search: string) => void] {
  const url = useUrl();
  const [search, setSearch] = useState(url.get(name) ?? "");
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);

  // A link that selects a row brings a search of its own.
  const [selected, setSelected] = useState(url.get("selected"));

  if (selected !== url.get("selected")) {
    setSelected(url.get("selected"));
    setSearch(url.get(name) ?? "");
  }

  useEffect(() => () => clearTimeout(timer.current), []);

  return [
    search,
    (next) => {
      setSearch(next);
      clearTimeout(timer.current);
      timer.current = setTimeout(() => url.load({ [name]: next, [page]: undefined }), 200);
    },
  ];
}
