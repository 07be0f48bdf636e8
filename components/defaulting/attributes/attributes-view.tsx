"use client";

import { ArrowUp, ChevronRight, Filter, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import type { CatalogEntity } from "@/lib/engine/model/catalog";
import { matchesSearch } from "@/lib/engine/model/search";
import { hrefOf } from "@/lib/href";
import type { AttributesScreen } from "@/lib/services/defaulting/attributes";
import { useEntity } from "../../shared/catalog/catalog-context";
import { EntityPicker } from "../../shared/catalog/entity-picker";
import { Pager, useUrlPage } from "../../shared/lists/pager";
import { useSearch, useUrl } from "../../shared/session/use-url";
import { Page } from "../../shell/page";
import { LinkButton } from "../../ui/button";
import { cn } from "../../ui/cn";
import { EmptyState } from "../../ui/empty-state";
import { SearchInput } from "../../ui/input";
import { Notice } from "../../ui/notice";
import { Panel } from "../../ui/panel";
import { Cell, Row, Table, YesNo } from "../../ui/table";
import { RulesSummary } from "./rules-summary";
import { SequenceInput } from "./sequence-input";

const PAGE_SIZE = 50;

function AttributeLine({
  entity,
  row,
}: {
  entity: CatalogEntity;
  row: AttributesScreen["rows"][number];
}): ReactNode {
  const isPointedAt = useUrl().get("attribute") === row.code;
  const attribute = entity.attributesByCode.get(row.code);
  if (!attribute) return null;

  return (
    <Row className={cn(isPointedAt && "bg-accent-soft")}>
      <Cell className="text-muted tabular-nums">{row.position}</Cell>

      <Cell>
        {entity.fixedDefaults ? (
          attribute.sequence
        ) : (
          <SequenceInput entity={entity.code} attribute={attribute} version={row.version} />
        )}
      </Cell>

      <Cell>
        <p className="font-medium">{attribute.name}</p>
        {row.movedAheadOf && (
          <p className="flex gap-1 text-xs text-muted">
            <ArrowUp className="mt-0.75 size-3" />
            Moved ahead of {row.movedAheadOf}, which reads it
          </p>
        )}
      </Cell>

      <Cell>
        <YesNo value={attribute.inConditions} />
      </Cell>

      <Cell>
        <RulesSummary entity={entity} attribute={attribute} row={row} />
      </Cell>

      <Cell className="text-right">
        {attribute.defaultable && (
          <LinkButton
            variant="ghost"

            aria-label={`Rules for ${attribute.name}`}
            href={hrefOf("/rules", { entity: entity.code, attribute: row.code })}
            className="-mr-2 gap-0.5 pr-1 text-accent"
          >
            Rules <ChevronRight />
          </LinkButton>
        )}
      </Cell>
    </Row>
  );
}

export function AttributesView(screen: Omit<AttributesScreen, "catalog">): ReactNode {
  const entity = useEntity(screen.entity);
  const [search, setSearch] = useSearch();

  const matches = screen.rows.filter(({ code }) => {
    const attribute = entity.attributesByCode.get(code);
    return matchesSearch(search, attribute?.name, attribute?.column);
  });
  const paging = useUrlPage(matches, PAGE_SIZE);

  const columns = [
    { heading: "Effective Order", className: "w-20" },
    { heading: "Defaulting Sequence", className: "w-24 xl:w-36" },
    { heading: "Attribute", className: "w-44 xl:w-72" },
    { heading: "Include in Building Defaulting Conditions", className: "w-26 xl:w-38" },
    { heading: entity.fixedDefaults ? "Fixed Default" : "Defaulting Rules" },
    { heading: "Open", hidden: true, className: "w-20" },
  ];

  return (
    <Page
      title="Entity Attributes"
      trail={[entity.name]}
      toolbar={
        <>
          <EntityPicker entity={entity} />
          {!entity.fixedDefaults && (
            <LinkButton
              icon={Filter}
              href={hrefOf("/conditions", { entity: entity.code })}
              className="ml-auto"
            >
              Defaulting Condition Templates
            </LinkButton>
          )}
        </>
      }
    >
      {entity.fixedDefaults && (
        <Notice>
          A sales agreement has fixed defaults and takes no rules. Orders released against it can
          take their values from it.
        </Notice>
      )}

      <Panel
        title="Attributes"
        badges={
          <p className="text-xs text-muted">
            Attributes are defaulted by sequence, then by name. An attribute that a rule reads is
            defaulted before that rule runs.
          </p>
        }
        actions={<SearchInput label="Search attributes" value={search} onChange={setSearch} />}
      >
        <Table label="Attributes" columns={columns}>
          {paging.rows.map((row) => (
            <AttributeLine key={row.code} entity={entity} row={row} />
          ))}
        </Table>

        {matches.length === 0 && <EmptyState icon={SearchX} title="No attribute matches" />}
        <Pager paging={paging} />
      </Panel>
    </Page>
  );
}
