import type { DefaultedRecord } from "../defaulting/default-record";
import { ProblemError, Report } from "../model/problems";
import type { Value } from "../model/values";
import { groupsOf, type NumberedLine } from "../promising/lines/ask";
import { checkRecords } from "../promising/lines/check-lines";
import { promiseGroups } from "../promising/promise-dates";
import { ACTIONS, lineSchema, type AtpLine } from "../promising/request";
import type { AnsweredLine } from "../promising/result";
import { Run } from "../promising/run";
import type { Runtime } from "../runtime";
import { valueOf } from "./parts";

/** A line's answer, or why promising was not asked about it. */
export type LinePromise =
  { answer: AnsweredLine; skipped?: never } | { skipped: string; answer?: never };

/** Checking for all of Call_ATP's 150 fields would take longer than promising the line. */
const askedSchema = lineSchema.pick({
  action: true,
  inventory_item_id: true,
  quantity_ordered: true,
  quantity_uom: true,
  identifier: true,
  source_organization_id: true,
  customer_id: true,
  customer_site_id: true,
  top_model_line_id: true,
  ato_model_line_id: true,
  ship_method: true,
  demand_class: true,
  requested_ship_date: true,
  requested_arrival_date: true,
  latest_acceptable_date: true,
});

function whyNotShipped(value: (code: string) => Value): string | undefined {
  if (value("ITEM") === null) return "It has no item.";
  if (value("LINE_CATEGORY") === "RETURN" || Number(value("QUANTITY") ?? 1) < 0)
    return "A return is not shipped.";
  if (value("QUANTITY") === 0) return "It has no quantity.";
  return value("SOURCE_TYPE") === "EXTERNAL" ? "A supplier ships it." : undefined;
}

function toAtpLine(
  run: Run,
  header: DefaultedRecord,
  line: DefaultedRecord,
  position: number,
): AtpLine | string {
  const value = (code: string): Value => valueOf(line, code) ?? valueOf(header, code);
  const reason = whyNotShipped(value);
  if (reason) return reason;

  const dateField =
    value("REQUEST_DATE_TYPE") === "ARRIVAL" ? "requested_arrival_date" : "requested_ship_date";

  const parsed = askedSchema.safeParse({
    action: ACTIONS.inquire,
    identifier: value("LINE_NUMBER") ?? position + 1,
    ato_model_line_id: value("ATO_LINE"),
    top_model_line_id: value("TOP_MODEL_LINE"),
    inventory_item_id: value("ITEM"),
    quantity_ordered: value("QUANTITY") ?? 1,
    quantity_uom: value("UOM"),
    source_organization_id: value("WAREHOUSE"),
    customer_id: value("CUSTOMER"),
    customer_site_id: value("SHIP_TO"),
    ship_method: value("SHIPPING_METHOD"),
    demand_class: value("DEMAND_CLASS"),
    [dateField]: value("REQUEST_DATE") ?? run.call.context.today,
    latest_acceptable_date: value("LATEST_ACCEPTABLE_DATE"),
  });
  if (!parsed.success) return parsed.error.issues[0]?.message ?? "";

  const report = new Report();
  checkRecords(run, parsed.data, report);
  return report.problems[0]?.text ?? parsed.data;
}

/** An option whose model is not among the lines is promised by itself. */
function withoutOrphans(lines: AtpLine[]): NumberedLine[] {
  const models = new Set(
    lines
      .filter((line) => (line.ato_model_line_id ?? line.identifier) === line.identifier)
      .map((line) => line.identifier),
  );

  return lines.map((line, index) => ({
    index,
    line: models.has(line.ato_model_line_id) ? line : { ...line, ato_model_line_id: null },
  }));
}

/** An inquiry for each line of a completed document. It books nothing. */
export function promiseLines(
  runtime: Runtime,
  header: DefaultedRecord,
  lines: DefaultedRecord[],
): LinePromise[] {
  const run = new Run(runtime, header.call);

  try {
    const asked = lines.map((line, position) => toAtpLine(run, header, line, position));
    const groups = groupsOf(run, withoutOrphans(asked.filter((each) => typeof each !== "string")));
    const answers = promiseGroups(run, groups, {
      knowsBookings: false,
      books: false,
    }).lines.values();

    return asked.map((each) =>
      typeof each === "string"
        ? { skipped: each }
        : { answer: answers.next().value as AnsweredLine },
    );
  } catch (error) {
    // Numbers may have been drawn by now, so the document must still be returned.
    if (!(error instanceof ProblemError)) throw error;
    return lines.map(() => ({ skipped: error.message }));
  }
}
