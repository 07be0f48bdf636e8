"use client";

import { Plus, Table2, Workflow } from "lucide-react";
import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import { matchesSearch } from "@/lib/engine/model/search";
import { byName } from "@/lib/engine/model/wording";
import type { DependenciesScreen } from "@/lib/services/defaulting/dependencies";
import { useEntity } from "../../shared/catalog/catalog-context";
import { EntityPicker } from "../../shared/catalog/entity-picker";
import { FixedDefaults } from "../../shared/catalog/fixed-defaults";
import { Pager, useUrlPage } from "../../shared/lists/pager";
import { useSearch, useUrl } from "../../shared/session/use-url";
import { EditButton } from "../../shared/session/visitor";
import { Page } from "../../shell/page";
import { EmptyState } from "../../ui/empty-state";
import { Field } from "../../ui/field";
import { SearchInput } from "../../ui/input";
import { Notice } from "../../ui/notice";
import { Panel } from "../../ui/panel";
import { optionsOf, Picker } from "../../ui/picker";
import { Skeleton } from "../../ui/skeleton";
import { Segmented } from "../../ui/toggles";
import { chainsThrough } from "./chains";
import { DependencyDialog, type DependencyStart } from "./dependency-dialog";
import { DependencyTable } from "./dependency-table";

const DependencyGraph = dynamic(() => import("./dependency-graph"), {
  ssr: false,
  loading: () => <Skeleton className="h-96" />,
});

const PAGE_SIZE = 50;

const VIEWS = {
  table: (
    <>
      <Table2 /> Table
    </>
  ),
  graph: (
    <>
      <Workflow /> Graph
    </>
  ),
};

const FILTERS = { all: "All", enabled: "Enabled", disabled: "Disabled" };

export function DependenciesView({
  entity: code,
  isOpportunity,
  dependencies,
}: Omit<DependenciesScreen, "catalog">): ReactNode {
  const url = useUrl();
  const entity = useEntity(code);
  const [search, setSearch] = useSearch();
  const [editing, setEditing] = useState<DependencyStart>();

  const view = url.get("view") === "graph" ? "graph" : "table";
  const filter =
    (["all", "enabled", "disabled"] as const).find((each) => each === url.get("show")) ??
    (view === "graph" ? "enabled" : "all");
  const focus = entity.attributesByCode.get(url.get("attribute") ?? "")?.code;
  const setFocus = (attribute: string | undefined): void => url.set({ attribute, page: undefined });

  const nameOf = (attribute: string): string | undefined =>
    entity.attributesByCode.get(attribute)?.name;
  const filtered = dependencies.filter(
    ({ enabled }) => filter === "all" || enabled === (filter === "enabled"),
  );

  const inGraph = focus ? chainsThrough(filtered, focus) : filtered;
  const inTable = filtered.filter(
    ({ trigger, dependent }) =>
      (!focus || [trigger, dependent].includes(focus)) &&
      matchesSearch(search, nameOf(trigger), nameOf(dependent)),
  );
  const paging = useUrlPage(inTable, PAGE_SIZE);

  function content(): ReactNode {
    if ((view === "graph" ? inGraph : inTable).length === 0) {
      return (
        <EmptyState icon={Workflow} title="No dependencies to show">
          {dependencies.length > 0
            ? "None matches the filters above."
            : "Add one to have an attribute defaulted again when another changes."}
        </EmptyState>
      );
    }

    return view === "graph" ? (
      <>
        <DependencyGraph entity={entity} dependencies={inGraph} focus={focus} onFocus={setFocus} />
        <p className="border-t px-4 py-2 text-xs text-muted">
          An arrow runs from a trigger to its dependent, and is dashed if disabled. Drag to pan.
          Select an attribute to see only its chains.
        </p>
      </>
    ) : (
      <>
        <DependencyTable entity={entity} rows={paging.rows} onEdit={setEditing} />
        <Pager paging={paging} />
      </>
    );
  }

  const toolbar = (
    <>
      <EntityPicker entity={entity} />

      {!entity.fixedDefaults && (
        <>
          <Field label="Attribute" className="w-50">
            <Picker
              value={focus}
              options={optionsOf(entity.attributes.toSorted(byName))}
              placeholder="All"
              onChange={setFocus}
              onClear={() => setFocus(undefined)}
            />
          </Field>
          <EditButton
            icon={Plus}
            className="ml-auto"
            onClick={() => setEditing({ dependent: focus })}
          >
            New dependency
          </EditButton>
        </>
      )}
    </>
  );

  return (
    <Page title="Dependencies" trail={[entity.name]} toolbar={toolbar}>
      {isOpportunity && (
        <Notice>
          Dependencies do not apply when an opportunity becomes a quote. These count only if a
          program updates a {entity.name} record by itself.
        </Notice>
      )}

      {entity.fixedDefaults ? (
        <FixedDefaults entity={entity} />
      ) : (
        <Panel
          title="Triggers and dependents"
          actions={
            <>
              {view === "table" && (
                <SearchInput
                  label="Search"
                  className="w-36 xl:w-56"
                  value={search}
                  onChange={setSearch}
                />
              )}
              <Segmented
                label="Show"
                value={filter}
                options={FILTERS}
                onChange={(show) => url.set({ show, page: undefined })}
              />
              <Segmented
                label="View"
                value={view}
                options={VIEWS}
                onChange={(next) => url.set({ view: next })}
              />
            </>
          }
        >
          {content()}
        </Panel>
      )}

      {editing && (
        <DependencyDialog entity={entity} start={editing} onClose={() => setEditing(undefined)} />
      )}
    </Page>
  );
}
