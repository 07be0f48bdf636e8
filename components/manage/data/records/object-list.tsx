"use client";

import { useState, type ReactNode } from "react";
import { matchesSearch } from "@/lib/engine/model/search";
import type { ObjectGroup, RecordsScreen } from "@/lib/services/data/records/queries";
import { useUrl } from "../../../shared/session/use-url";
import { ListButton } from "../../../ui/button";
import { SearchInput } from "../../../ui/input";
import { Panel } from "../../../ui/panel";

const GROUPS: Record<ObjectGroup, string> = {
  company: "Your company",
  choices: "Lists of choices",
  internal: "Orderwright’s own settings",
};

/** Every object, with how many records it has. */
export function ObjectList({
  objects,
  object,
}: Pick<RecordsScreen, "objects" | "object">): ReactNode {
  const url = useUrl();
  const [search, setSearch] = useState("");
  const matches = objects.filter(({ name }) => matchesSearch(search, name));

  return (
    <Panel title="Objects">
      <div className="p-2 pb-0">
        <SearchInput
          label="Search objects"
          value={search}
          onChange={setSearch}
          className="w-full"
        />
      </div>

      <div className="max-h-[calc(100vh-17rem)] space-y-2 overflow-y-auto p-2">
        {Object.entries(GROUPS).map(([group, heading]) => {
          const members = matches.filter((each) => each.group === group);
          if (members.length === 0) return null;

          return (
            <div key={group}>
              <p className="px-2 py-1 text-xs font-medium text-muted">{heading}</p>

              <ul aria-label={heading} className="space-y-px">
                {members.map(({ code, name, count }) => (
                  <li key={code}>
                    <ListButton
                      isSelected={code === object}
                      onClick={() => url.open({ object: code })}
                    >
                      <span className="flex justify-between gap-2">
                        <span className="min-w-0">{name}</span>{" "}
                        <span className="shrink-0 text-muted tabular-nums">
                          {count.toLocaleString("en")}
                        </span>
                      </span>
                    </ListButton>
                  </li>
                ))}
              </ul>
            </div>
          );
        })}
        {matches.length === 0 && <p className="py-4 text-center text-muted">Nothing matches.</p>}
      </div>
    </Panel>
  );
}
