import { Temporal } from "temporal-polyfill";
import { z } from "zod";
import { choiceSchema } from "../common";
import { addDays, toDate, toDay } from "../days";
import { readPath, resolvePath } from "../paths";
import { OpenDays } from "../open-days";
import { SourceFailure } from "../sandbox";
import { canHold, isDay, quote } from "../values";
import { describePath } from "../wording";
import { checkFit, defineSource } from "./definition";
import { addMonths } from "./expression/calendar";

const UNITS = { days: "day", workingDays: "working day", months: "month" };
const AMOUNT_HELP = "Enter a whole number from -3,650 to 3,650.";

const schema = z.strictObject({
  type: z.literal("dateOffset"),
  /** Left out, it counts from today. */
  path: choiceSchema("a date").optional(),
  amount: z.int(AMOUNT_HELP).min(-3650, AMOUNT_HELP).max(3650, AMOUNT_HELP),
  unit: z.enum(["days", "workingDays", "months"]).default("days"),
  /** For working days. Left out, they are Monday to Friday. */
  calendar: choiceSchema("a calendar").optional(),
});

type DateOffset = z.output<typeof schema>;

const WEEK = new OpenDays({ closedWeekdays: ["sat", "sun"], closedDates: [] });

/** In brackets, so that it cannot be taken for an attribute. */
const TODAY_CELL = "(today)";
const CELL = /^(.+?)\s*([+-])\s*(\d+) (day|working day|month)s?(?: on (.+))?$/is;

/** "Date Ordered + 3 working days on Factory" */
function wording({ amount, unit }: DateOffset, start: string, calendar?: string): string {
  const count = Math.abs(amount);
  const step = `${amount < 0 ? "-" : "+"} ${count} ${UNITS[unit]}${count === 1 ? "" : "s"}`;

  return `${start} ${step}${calendar === undefined ? "" : ` on ${calendar}`}`;
}

export function moveDate(
  date: string,
  { amount, unit }: Pick<DateOffset, "amount" | "unit">,
  open = WEEK,
): string {
  if (unit === "days") return addDays(date, amount);
  if (unit === "workingDays") return toDate(open.moved(toDay(date), amount));
  return addMonths(Temporal.PlainDate.from(date), amount).toString();
}

export const dateOffset = defineSource({
  schema,
  label: "Date Calculation",
  labelPattern: /datecalc/,

  describe: (source, { entity }, { catalog }) =>
    wording(
      source,
      source.path === undefined ? "Today" : describePath(catalog, entity, source.path),
      source.calendar && (catalog.calendars.get(source.calendar)?.name ?? source.calendar),
    ),
  origin: (calculation) => `From ${calculation}`,

  uses: ({ calendar }) => ({ calendar }),
  reads: ({ path }) => ({ paths: [path] }),
  isSure: ({ path }) => path === undefined,

  toCells: (source, write) => ({
    sourceValue: wording(
      source,
      source.path === undefined ? TODAY_CELL : write.path(source.path),
      source.calendar && write.name("calendars", source.calendar),
    ),
  }),

  fromCells(read) {
    const [, start = "", sign, count, noun = "", calendar] =
      CELL.exec(read.text()) ??
      read.refuse(`Write it like Date Ordered + 3 working days, or ${TODAY_CELL} + 1 month.`);

    return (
      schema.safeParse({
        type: "dateOffset",
        ...(start.toLowerCase() !== TODAY_CELL && { path: read.path(start) }),
        amount: Number(`${sign}${count}`) || 0,
        unit: Object.entries(UNITS).find(([, each]) => each === noun.toLowerCase())?.[0],
        ...(calendar && { calendar: read.code("calendars", calendar) }),
      }).data ?? read.refuse(AMOUNT_HELP)
    );
  },

  compile(source, scope) {
    const { catalog, entity, report } = scope;
    const calendar = catalog.calendars.get(source.calendar ?? "");
    const open = calendar && new OpenDays(calendar);

    checkFit(scope, "type", "A date calculation", { type: "date" });
    if (source.calendar !== undefined && !calendar)
      report
        .at("calendar")
        .add("UNKNOWN_CALENDAR", `There is no calendar ${quote(source.calendar)}.`);

    if (source.path === undefined)
      return { reads: [], read: ({ call }) => moveDate(call.context.today, source, open) };

    const path = resolvePath(catalog, entity, source.path, report.at("path"));
    if (!path) return undefined;

    const name = path.names.join(" › ");
    if (!canHold({ type: "date" }, path.end))
      report.at("path").add("TYPE_MISMATCH", `${name} is not a date.`);

    return {
      reads: [path],
      read(frame) {
        const start = readPath(path, frame);

        if (start === null) return null;
        if (!isDay(start)) throw new SourceFailure(`${name} is ${quote(start)}, and not a date.`);
        return moveDate(start, source, open);
      },
    };
  },
});
