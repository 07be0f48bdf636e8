import {
  describeLosses,
  describeMissing,
  describeRows,
  OUTCOME_NAMES,
  type Outcome,
  type ReportEntry,
} from "@/lib/exchange/report-wording";
import type { ImportInput } from "@/lib/services/imports/options";
import type { ImportReport } from "@/lib/services/imports/report";

const MOST_REFUSALS = 50;

/** A file's text must not move the cursor or recolour the terminal. */
export function printable(line: string): string {
  return line.replace(/\p{Cc}+/gu, " ");
}

function entryLine(outcome: Outcome, entry: ReportEntry): string {
  const where = [describeRows(entry), entry.title].filter(Boolean).join(", ");
  const remarks = [entry.remark, entry.loses && `takes away ${entry.loses.join(", ")}`];

  return printable(
    `${OUTCOME_NAMES[outcome]}: ${[where, entry.text].filter(Boolean).join(": ")}${remarks.map((each) => (each ? ` (${each})` : "")).join("")}`,
  );
}

function lackingLines(table: ImportReport["table"]): string[] {
  return (table?.missing ?? []).map(
    (name) => `To give all rows one ${name}, add --set "${name}=VALUE".`,
  );
}

export function problemLines({ problem, table }: ImportReport): string[] {
  if (!problem) return [];
  if (!problem.option)
    return [
      problem.text,
      ...(table && /column/i.test(problem.text)
        ? ['To say what a column holds, add --column "HEADING=NAME".']
        : []),
      ...lackingLines(table),
    ];

  const choices = Object.entries(problem.choices ?? {}).map(
    ([value, meaning]) => `  --${problem.option} ${value}   ${meaning}`,
  );
  return [
    `${problem.text} Settle it with --${problem.option}${choices.length > 0 ? ":" : ", such as --as CUSTOMER."}`,
    ...choices,
  ];
}

export function refusalLines(report: ImportReport, flags: ImportInput): string[] {
  const { counts, entries, hasUnknown, missingRecords, recalled } = report;
  const areMade = flags.createRecords ?? recalled?.createRecords;
  if (counts.refused === 0) return [];

  return [
    ...entries.refused.slice(0, MOST_REFUSALS).map((entry) => entryLine("refused", entry)),
    ...(counts.refused > MOST_REFUSALS ? [`And ${counts.refused - MOST_REFUSALS} more.`] : []),
    ...lackingLines(report.table),
    ...(missingRecords.length > 0 && !areMade
      ? [`To make the missing ${describeMissing(missingRecords)}, add --create-records.`]
      : []),
    ...(hasUnknown && !areMade && !flags.allowUnknown
      ? ["If the missing records are still to come, give their keys and add --allow-unknown."]
      : []),
    ...(flags.skipRefused || !entries.refused[0]?.rows
      ? []
      : [
          "To import the other rows, add --skip-refused. To get these as a file, add --refused FILE.",
        ]),
  ];
}

export function resultLines(
  { kind, counts, entries, committed, losses, missingRecords, recalled }: ImportReport,
  flags: ImportInput,
): string[] {
  const outcomes = (Object.keys(counts) as Outcome[]).filter(
    (each) => counts[each] > 0 || ["added", "changed", "unchanged"].includes(each),
  );
  const summary = outcomes
    .map((each) => `${counts[each]} ${OUTCOME_NAMES[each].toLowerCase()}`)
    .join(", ");

  const areMade = flags.createRecords ?? recalled?.createRecords;
  const isListing = kind?.code === "ebs-listing";
  const listed = outcomes
    .filter((each) => each !== "refused")
    .filter((each) => isListing || (!committed && each !== "unchanged"));
  const isPending =
    kind?.lands === "draft" && counts.added + counts.changed + counts.removed + counts.also > 0;

  return [
    ...listed.flatMap((outcome) => entries[outcome].map((entry) => entryLine(outcome, entry))),
    `${kind?.name}: ${summary}.`,
    ...(areMade && missingRecords.length > 0
      ? [`Made from their keys: ${describeMissing(missingRecords)}.`]
      : []),
    ...(losses.length > 0 ? [`Taken away: ${describeLosses(losses)}.`] : []),
    ...(committed ? [] : ["This was a dry run. Nothing was written."]),
    ...(committed && isPending
      ? ["The changes are in the draft. Review them, and generate to make them live."]
      : []),
  ];
}

/** Choices as the flags that would make them. */
function flagsOf(choices: ImportInput): string[] {
  const { as, sheet, headerRow, dates, decimal, columns = {}, set = {}, values = {} } = choices;
  const pairs = (record: Record<string, string>): string[] =>
    Object.entries(record).map((pair) => pair.join("="));

  const given = {
    as: [as],
    sheet: [sheet],
    "header-row": [headerRow],
    dates: [dates],
    decimal: [decimal],
    column: pairs(columns),
    set: pairs(set),
    value: Object.entries(values).flatMap(([name, codes]) =>
      pairs(codes).map((pair) => `${name}:${pair}`),
    ),
    percent: choices.percent ?? [],
  };

  return [
    ...Object.entries(given).flatMap(([flag, all]) =>
      all.flatMap((each) => (each ? `--${flag} ${JSON.stringify(each)}` : [])),
    ),
    ...(choices.keepNull ? ["--keep-null"] : []),
    ...(choices.createRecords ? ["--create-records"] : []),
    ...(choices.enteredOnly ? ["--entered-only"] : []),
  ];
}

export function noteLines({ notices, recalled, isRemembered }: ImportReport): string[] {
  const memory = recalled
    ? `As for the last file with these headings: ${flagsOf(recalled).join(" ")}. To start afresh, add --fresh.`
    : isRemembered && "These choices are remembered for files with the same headings.";

  return [...(memory ? [memory] : []), ...notices].map((notice) =>
    `Note: ${notice}`
      .replace("choose another encoding", "give another with --encoding")
      .replace(/say that the column holds fractions/, "add --percent COLUMN")
      .replace(/are read as empty, in .*/, "$& To keep them, add --keep-null."),
  );
}
