"use client";

import { FlaskConical } from "lucide-react";
import type { ReactNode } from "react";
import { matchesSearch } from "@/lib/engine/model/search";
import { countWording } from "@/lib/engine/model/wording";
import type { ScenariosScreen } from "@/lib/services/changes/scenarios/queries";
import { UsesList } from "../../shared/editing/uses-list";
import { Pager, useUrlPage } from "../../shared/lists/pager";
import { SearchList } from "../../shared/lists/search-list";
import { useTabs } from "../../shared/session/use-tabs";
import { useSearch, useUrl } from "../../shared/session/use-url";
import { useMay } from "../../shared/session/visitor";
import { Page } from "../../shell/page";
import { LinkButton, ListButton } from "../../ui/button";
import { EmptyState } from "../../ui/empty-state";
import { SearchInput } from "../../ui/input";
import { Panel } from "../../ui/panel";
import { PassBadge, ScenarioDetails } from "./scenario-details";

const PAGE_SIZE = 20;

function Scenarios({ scenarios, revision }: ScenariosScreen): ReactNode {
  const url = useUrl();
  const [search, setSearch] = useSearch();

  const paging = useUrlPage(
    scenarios.filter(({ name }) => matchesSearch(search, name)),
    PAGE_SIZE,
  );
  const selected = scenarios.find(({ id }) => String(id) === url.get("selected")) ?? scenarios[0];
  const failing = scenarios.filter(({ passed }) => !passed).length;

  if (!selected) return <EmptyState icon={FlaskConical} title="No scenarios yet" />;

  return (
    <div className="grid grid-cols-[16rem_1fr] items-start gap-4 xl:grid-cols-[22rem_1fr]">
      <Panel
        title={
          failing > 0
            ? `${failing} of ${scenarios.length} failing on the draft`
            : `All ${scenarios.length} pass on the draft`
        }
      >
        <SearchList
          paging={paging}
          search={search}
          onSearch={setSearch}
          keyOf={({ id }) => id}
          emptyText="Nothing matches."
        >
          {({ id, name, passed }) => (
            <ListButton
              isSelected={id === selected.id}
              onClick={() => url.select({ selected: id })}
            >
              <span className="flex items-start justify-between gap-2">
                {name} <PassBadge passed={passed} />
              </span>
            </ListButton>
          )}
        </SearchList>
      </Panel>

      <ScenarioDetails key={selected.id} scenario={selected} revision={revision} />
    </div>
  );
}

function Coverage({ unexercised, ruleCount }: ScenariosScreen): ReactNode {
  const [search, setSearch] = useSearch();
  const paging = useUrlPage(
    unexercised.filter(({ title, detail }) => matchesSearch(search, title, detail)),
    PAGE_SIZE,
  );

  return (
    <Panel
      title={`${unexercised.length} of ${countWording(ruleCount, "enabled rule")} give no value in any scenario`}
      actions={<SearchInput label="Search" value={search} onChange={setSearch} />}
    >
      <div className="p-4">
        {paging.total > 0 ? (
          <UsesList uses={paging.rows} />
        ) : (
          <p className="text-muted">None to show.</p>
        )}
      </div>
      <Pager paging={paging} />
    </Panel>
  );
}

export function ScenariosView(screen: ScenariosScreen): ReactNode {
  const mayEdit = useMay();
  const [view, tabs] = useTabs(
    { scenarios: "Scenarios", coverage: "Rules Not Exercised" },
    "scenarios",
  );

  const toolbar = (
    <>
      {tabs}
      <p className="ml-auto pb-1.5 text-xs text-muted">
        {mayEdit &&
          "A scenario is a saved order with the values that it must get. To add one, choose “Save as a scenario” in a preview’s menu."}
      </p>
      <LinkButton href="/preview">Open the preview</LinkButton>
    </>
  );

  return (
    <Page title="Scenarios" toolbar={toolbar}>
      {view === "scenarios" ? <Scenarios {...screen} /> : <Coverage {...screen} />}
    </Page>
  );
}
