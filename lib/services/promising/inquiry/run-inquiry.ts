import { z } from "zod";
import { groupBy } from "@/lib/engine/model/collections";
import { addDays } from "@/lib/engine/model/days";
import { ProblemError, type Problem } from "@/lib/engine/model/problems";
import { nameOrKey } from "@/lib/engine/model/wording";
import type {
  AnsweredLine,
  PeggingNode,
  PeriodRow,
  PromisingResult,
  SupplyDemandRow,
} from "@/lib/engine/promising/result";
import { defineService } from "../../core/service";
import { askAtp } from "../../evaluation/calls/call-atp";
import { inquirySchema, toAtpLines } from "../../evaluation/inquiry";
import { loadDraft } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";
import { namesOf, withNames, type NamedSetup, type RecordKey } from "../../setup/named-setup";

/** A component, a resource or a supplier that a line's pegging names. */
export interface InquiryPart {
  title: string;
  periods: PeriodRow[];
  rows: SupplyDemandRow[];
}

export interface InquiryLine {
  answer: AnsweredLine;
  /** Of the line's own item. */
  periods: PeriodRow[];
  rows: SupplyDemandRow[];
  parts: InquiryPart[];
  pegging?: PeggingNode;
  /** The demands that hold stock which is there by the request date. */
  heldBy: SupplyDemandRow[];
  fence?: string;
}

export interface InquiryAnswer {
  lines: InquiryLine[];
  log: string[];
  names: [string, string][];
}

const FORM_FIELDS: Record<string, string> = {
  inventory_item_id: "item",
  quantity_uom: "uom",
  source_organization_id: "warehouse",
  ato_model_line_id: "optionOf",
};

/** A problem with a field of Call_ATP, at the field of the form that it came from. */
function atFormField(problem: Problem): Problem {
  return { ...problem, path: problem.path.replace(/\w+$/, (field) => FORM_FIELDS[field] ?? field) };
}

/** Every demand up to the day on which the balance is lowest, as each of them helps to make it so. */
function demandsHolding(answer: AnsweredLine, rows: SupplyDemandRow[]): SupplyDemandRow[] {
  const { needed_ship_date: day, requested_date_quantity: available } = answer;
  const counted = rows.filter((row) => !row.left_out);
  const isThere = counted.some(
    (row) => row.supply_demand_type === 2 && row.supply_demand_date <= (day ?? ""),
  );
  if (!day || !isThere || available === null || available >= answer.quantity_ordered) return [];

  let [balance, lowest, lowestDay] = [0, Infinity, day];

  for (const [index, { supply_demand_date: date, supply_demand_quantity }] of counted.entries()) {
    const next = counted[index + 1]?.supply_demand_date ?? "9999";
    balance += supply_demand_quantity;

    if (next > date && next > day && balance < lowest) [lowest, lowestDay] = [balance, date];
  }

  return counted.filter(
    (row) => row.supply_demand_type === 1 && row.supply_demand_date <= lowestDay,
  );
}

function titleOf(named: NamedSetup, row: PeriodRow): string {
  const { promising } = named;

  if (row.resource_id) return `${promising.resources.get(row.resource_id)?.name}, in hours`;
  if (row.supplier_id) return `${promising.suppliers.get(row.supplier_id)?.name}, in units`;
  return `${nameOrKey(named, "ITEM", row.inventory_item_id)} at ${nameOrKey(named, "WAREHOUSE", row.organization_id)}`;
}

function viewOf(
  named: NamedSetup,
  result: PromisingResult,
  answer: AnsweredLine,
  index: number,
): InquiryLine {
  const allPeriods = result.periods.filter(({ line }) => line === index);
  const allRows = result.supply_demand.filter(({ line }) => line === index);

  const [own, ...parts] = [...groupBy(allPeriods, (row) => row.pegging_id)].map(
    ([id, periods]): InquiryPart => ({
      title: periods[0] ? titleOf(named, periods[0]) : "",
      periods,
      rows: allRows.filter(({ pegging_id }) => pegging_id === id),
    }),
  );
  const { periods = [], rows = [] } = own ?? {};
  const lastDay = periods.at(-1)?.period_end_date;

  return {
    answer,
    periods,
    rows,
    parts,
    pegging: result.pegging.find(({ pegging_id }) => pegging_id === answer.end_pegging_id),
    heldBy: demandsHolding(answer, rows),
    fence: lastDay ? addDays(lastDay, 1) : undefined,
  };
}

function recordsIn({ answer, periods: [first], rows, parts }: InquiryLine): RecordKey[] {
  const classed = [answer, ...rows, ...parts.flatMap((part) => part.rows)];

  return [
    ["UOM", answer.quantity_uom],
    ["UOM", first?.uom],
    ["ITEM", first?.inventory_item_id],
    ["WAREHOUSE", String(answer.source_organization_id)],
    ["SHIPPING_METHOD", answer.ship_method],
    ...classed.map((row): RecordKey => ["DEMAND_CLASS", row.demand_class]),
  ];
}

export const runInquiry = defineService(
  "read",
  inquirySchema.extend({ setup: z.enum(["draft", "live"]).default("live") }),
  (caller, { setup, ...inquiry }): InquiryAnswer => {
    const compiled = setup === "live" ? loadLive(caller) : loadDraft(caller);
    const lines = toAtpLines(caller, compiled, inquiry).map((line) => ({
      ...line,
      insert_flag: 1,
      attribute_02: 1,
      req_item_detail_flag: 1,
    }));

    const result = askAtp(caller, compiled, { lines });
    if (result.return_status !== "S") throw new ProblemError(result.problems.map(atFormField));

    const named = withNames(caller, compiled);
    const views = result.lines.map((answer, index) => viewOf(named, result, answer, index));

    return { lines: views, log: result.log, names: namesOf(named, views.flatMap(recordsIn)) };
  },
);
