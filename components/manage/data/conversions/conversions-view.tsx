"use client";

import { ArrowLeftRight, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { reviseFactorAction, reviseRateAction } from "@/lib/actions/data";
import { describeDay } from "@/lib/engine/model/wording";
import type { Page } from "@/lib/services/core/paging";
import type { Result } from "@/lib/services/core/result";
import type { ConversionsScreen } from "@/lib/services/data/conversions/queries";
import { useNameOf } from "../../../shared/catalog/catalog-context";
import { DeleteDialog } from "../../../shared/editing/delete-dialog";
import { useRowDialogs, type Opened } from "../../../shared/editing/use-row-dialogs";
import { FileButtons } from "../../../shared/file-buttons";
import { Pager } from "../../../shared/lists/pager";
import { EditButton } from "../../../shared/session/visitor";
import { EmptyState } from "../../../ui/empty-state";
import { Panel } from "../../../ui/panel";
import { Cell, Row, RowButton, Table } from "../../../ui/table";
import { FactorDialog, RateDialog } from "./conversion-dialogs";

interface ConversionsProps<Each> {
  title: string;
  noun: "rate" | "factor";
  kind: string;
  page: Page<Each>;
  /** The heading of the column that says when a row holds. */
  proviso: string;
  describe: (row: Each) => [equation: string, proviso: string];
  Editor: (props: Opened<Each> & { onClose: () => void }) => ReactNode;
  revise: (input: { before: Each }) => Promise<Result<null>>;
}

function Conversions<Each>({
  title,
  noun,
  kind,
  page,
  proviso,
  describe,
  Editor,
  revise,
}: ConversionsProps<Each>): ReactNode {
  const { opened, deleting, open, close, menu } = useRowDialogs<Each>();
  const columns = [
    { heading: "Conversion" },
    { heading: proviso, className: "w-[32%]" },
    { heading: "Actions", hidden: true, className: "w-12" },
  ];

  return (
    <Panel
      title={title}
      actions={
        <>
          <FileButtons kind={kind} />
          <EditButton icon={Plus} onClick={() => open({})}>
            New {noun}
          </EditButton>
        </>
      }
    >
      {page.total === 0 ? (
        <EmptyState icon={ArrowLeftRight} title={`No ${noun}s yet`} />
      ) : (
        <Table label={title} columns={columns}>
          {page.rows.map((row, index) => {
            const [equation, when] = describe(row);

            return (
              <Row key={index} className="*:py-0.5">
                <Cell>
                  <RowButton onClick={() => open({ row })}>{equation}</RowButton>
                </Cell>
                <Cell className="text-muted">{when}</Cell>
                <Cell>{menu(row, equation)}</Cell>
              </Row>
            );
          })}
        </Table>
      )}
      <Pager paging={page} param={`${noun}s`} />

      {opened && <Editor {...opened} onClose={close} />}
      {deleting && (
        <DeleteDialog
          name={describe(deleting)[0]}
          consequence="It is deleted at once."
          remove={() => revise({ before: deleting })}
          onClose={close}
        />
      )}
    </Panel>
  );
}

export function ConversionsView({ rates, factors }: Omit<ConversionsScreen, "catalog">): ReactNode {
  const nameOf = useNameOf();

  return (
    <div className="grid items-start gap-4 xl:grid-cols-2">
      <Conversions
        title="Currency Rates"
        noun="rate"
        kind="currency-rates"
        page={rates}
        proviso="From Date"
        describe={({ from, to, rate, date }) => [
          `1 ${nameOf("CURRENCY", from)} = ${rate} ${nameOf("CURRENCY", to)}`,
          describeDay(date),
        ]}
        Editor={RateDialog}
        revise={reviseRateAction}
      />
      <Conversions
        title="Unit Factors"
        noun="factor"
        kind="unit-factors"
        page={factors}
        proviso="Item"
        describe={({ from, to, factor, item }) => [
          `1 ${nameOf("UOM", from)} = ${factor} ${nameOf("UOM", to)}`,
          item ? nameOf("ITEM", item) : "Any",
        ]}
        Editor={FactorDialog}
        revise={reviseFactorAction}
      />
    </div>
  );
}
