import { quote } from "@/lib/engine/model/values";
import { listWording } from "@/lib/engine/model/wording";
import type { ReportEntry } from "@/lib/exchange/report-wording";
import type { ImportOptions } from "./options";
import { ImportPlanner, type PlannerInput } from "./planner";
import type { RefusedRows } from "./refused-rows";
import { blankReport, type ImportReport } from "./report";

/** Leaving rows out can refuse others that need them, and so on, but not without end. */
const MOST_PASSES = 12;

function planOnce(input: PlannerInput, changed: Partial<ImportOptions>): ImportPlanner {
  const planner = new ImportPlanner({
    ...input,
    options: { ...input.options, ...changed },
    report: blankReport(),
  });

  input.kind.plan(planner);
  return planner;
}

/** Without the layout's word on which rows make a whole, half of one might go in. */
function hasUnknownWholes({ input: { tables, report } }: ImportPlanner): boolean {
  return (
    tables.every((table) => !table?.matched.layout.together) &&
    Object.values(report.entries).some((entries) =>
      entries.some(({ rows = [] }) => rows.length > 1),
    )
  );
}

function noteNulls({ tables, options, report }: PlannerInput): void {
  const headings = tables.flatMap((table) => [...(table?.withNulls ?? [])]);
  report.hasNulls = headings.length > 0;

  if (report.hasNulls && !options.keepNull)
    report.notices.push(
      `NULL, (null) and \\N are read as empty, in ${listWording(headings.map(quote))}.`,
    );
}

function takeOver(report: ImportReport, planner: ImportPlanner): void {
  const { counts, entries, losses, notices } = planner.input.report;

  Object.assign(report, { counts, entries, losses, fingerprint: planner.fingerprint });
  report.notices.push(...notices);
  report.table?.missing.push(...planner.lacking);
}

/**
 * Plans an import, and says in the report what it would do. To leave refused rows out, it plans
 * again without them, so that nothing of what they asked for is written.
 */
export function planFile(input: PlannerInput, refused: RefusedRows): ImportPlanner {
  const { options, report } = input;
  let planner = planOnce(input, {});
  let leftOut: ReportEntry[] = [];

  report.hasUnknown = planner.input.report.hasUnknown;

  // A row is refused for its first fault alone, so it takes a pass of its own to count them all.
  if (report.hasUnknown && !options.createRecords)
    report.missingRecords = planOnce(input, { createRecords: true }).missing.counts;

  for (let pass = 1; planner.isRefused; pass++) {
    const before = refused.size;
    refused.add(planner.refusals);

    if (!options.skipRefused) break;

    if (refused.size === before || pass === MOST_PASSES || hasUnknownWholes(planner)) {
      planner.notice(
        "These refused rows cannot be left out by themselves. Correct them in the file.",
      );
      break;
    }

    leftOut = refused.leaveOut();
    planner = planOnce(input, { replace: false });
  }

  if (options.createRecords) report.missingRecords = planner.missing.counts;
  report.isSound = !planner.isRefused;

  if (options.replace && leftOut.length > 0)
    planner.notice(
      "Nothing is removed while rows are left out, because those rows may name things that should stay.",
    );
  for (const entry of leftOut) planner.tell("refused", () => entry);

  noteNulls(input);
  takeOver(report, planner);
  return planner;
}
