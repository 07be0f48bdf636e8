"use client";

import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import { Search } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { hrefOf } from "@/lib/href";
import type { NamedPlace } from "@/lib/services/setup/list-places";
import { SETUP_LISTS } from "../shared/availability-lists";
import { fetchJson } from "../shared/session/fetch-json";
import { useLeaveGuard } from "../shared/session/leave-guard";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { bestFirst, OptionList, type Option } from "../ui/option-list";
import { useDebounced } from "../ui/use-debounced";
import { NAVIGATION, PUBLISHING } from "./navigation";

const TABS = [
  { path: "/manual", name: "Manual" },
  { path: "/functions?view=sequences", name: "Sequences" },
  { path: "/pricing/contexts?view=valueSets", name: "Value Sets" },
  { path: "/pricing/modifiers?view=groups", name: "Qualifier Groups" },
  { path: "/pricing/modifiers?view=phases", name: "Phases" },
  { path: "/data?view=import", name: "Import" },
  { path: "/data?view=export", name: "Export" },
  { path: "/data?view=objects", name: "Dictionary" },
  { path: "/data?view=conversions", name: "Currency Rates and Unit Factors" },
  { path: "/past-orders?view=suggestions", name: "Suggestions" },
  { path: "/changes?view=impact", name: "Impact" },
  { path: "/changes?view=compare", name: "Compare Releases" },
  { path: "/changes?view=book", name: "Rule Book" },
  { path: "/changes?view=audit", name: "Audit Log" },
  { path: "/settings", name: "Settings: People" },
  { path: "/settings?view=keys", name: "Settings: API Keys" },
  { path: "/settings?view=approval", name: "Settings: Approval" },
  { path: "/availability/supply?view=bookings", name: "Bookings" },
  ...Object.entries(SETUP_LISTS).map(([view, { title }]) => ({
    path: hrefOf("/availability/setup", { view }),
    name: title,
  })),
];

const SCREENS: Option[] = [
  ...NAVIGATION.flatMap(({ screens }) => screens),
  PUBLISHING,
  ...TABS,
].map(({ path, name }) => ({ value: path, label: name, group: "Screens" }));

function usePlaces(search: string): UseQueryResult<NamedPlace[]> {
  return useQuery({
    queryKey: ["places", search],
    queryFn: ({ signal }) => fetchJson<NamedPlace[]>("/api/ui/places", { search }, signal),
  });
}

function JumpDialog({ onClose }: { onClose: () => void }): ReactNode {
  const router = useRouter();
  const { confirmLeaving } = useLeaveGuard();

  const [search, setSearch] = useState("");
  const wanted = useDebounced(search.trim(), 150);

  const setup = usePlaces("");
  const data = usePlaces(wanted);

  const found = [...(setup.data ?? []), ...(wanted ? (data.data ?? []) : [])].map(
    ({ title, group, key, href }) => ({ value: href, label: title, group, keywords: key }),
  );
  const isSearching = setup.isPending || data.isFetching || wanted !== search.trim();

  return (
    <Dialog title="Jump to" bare onClose={onClose}>
      <OptionList
        placeholder="Jump to a screen, a record, or anything in the setup"
        options={bestFirst([...SCREENS, ...found], search)}
        status={isSearching ? "Searching…" : undefined}
        onSearch={setSearch}
        onSelect={({ value }) => {
          onClose();
          confirmLeaving(() => router.push(value));
        }}
      />
    </Dialog>
  );
}

/** Ctrl-K or Cmd-K, from anywhere. */
export function Jump(): ReactNode {
  const [open, setOpen] = useState(false);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key !== "k" || !(event.ctrlKey || event.metaKey)) return;

      event.preventDefault();
      setOpen(true);
    }

    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);

  return (
    <>
      <Button
        icon={Search}
        onClick={() => setOpen(true)}
        title="Jump to (Ctrl K)"
        // In a low window it stands beside the name, which leaves its row to the screens.
        className="justify-start border-line px-2 font-normal text-muted very-short:absolute very-short:top-2.5 very-short:right-2.5"
      >
        <span className="very-short:sr-only">Jump to</span>
        <kbd className="ml-auto font-sans text-xs very-short:hidden">Ctrl K</kbd>
      </Button>

      {open && <JumpDialog onClose={() => setOpen(false)} />}
    </>
  );
}
