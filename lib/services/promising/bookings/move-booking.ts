import { eq, sql } from "drizzle-orm";
import { z } from "zod";
import { bookings } from "@/db/schema/inventory";
import { amountSchema, dateSchema, latestDateSchema } from "@/lib/engine/model/promising/shapes";
import { describeDay } from "@/lib/engine/model/wording";
import { ACTIONS, type AtpLine } from "@/lib/engine/promising/request";
import { ERROR_CODES } from "@/lib/engine/promising/result";
import { refuse } from "../../core/result";
import { defineService, type Caller } from "../../core/service";
import { requireVersion, versionSchema } from "../../core/versions";
import { subjectOf, type StoredBooking } from "../../data/bookings/store-bookings";
import { callAtp } from "../../evaluation/calls/call-atp";

const bookingSchema = z.object({ identifier: z.string(), version: versionSchema.optional() });

function requireBooking(
  { db }: Caller,
  { identifier, version }: z.output<typeof bookingSchema>,
): StoredBooking {
  const booking = db.select().from(bookings).where(eq(bookings.identifier, identifier)).get();
  if (!booking) refuse("NOT_FOUND", "", "This line has been unscheduled.");

  const theirs = `${booking.quantity}, shipping on ${describeDay(booking.shipDate)}`;
  requireVersion(db, subjectOf(identifier), version, { version: booking.version, theirs });
  return booking;
}

/** A booking's lines as a reschedule. The options of a model keep their proportion to it. */
function linesOf(booking: StoredBooking, quantity: number): AtpLine[] {
  return booking.lines.map((line, index) => ({
    ...line,
    action: ACTIONS.reschedule,
    quantity_ordered:
      index === 0 ? quantity : (line.quantity_ordered * quantity) / booking.quantity,
    old_source_organization_id: booking.warehouse,
    old_inventory_item_id: booking.item,
    old_demand_class: line.demand_class ?? null,
  }));
}

/** Books all the lines, or else refuses with the reason and books none. */
export function bookAll(caller: Caller, lines: AtpLine[]): ReturnType<typeof callAtp> {
  const result = callAtp(caller, { lines });
  const failed = result.lines.find(
    ({ error_code }) => error_code !== ERROR_CODES.promised && error_code !== ERROR_CODES.setFailed,
  );
  const reason =
    result.problems[0]?.text ?? (failed && `${failed.inventory_item_name}: ${failed.message}`);

  // Counted, as a hook may have changed the error codes.
  if (result.bookings.flatMap((booking) => booking.lines).length < lines.length)
    refuse(
      "NOT_AVAILABLE",
      "",
      `${reason ?? "Not every line can be promised."} Nothing has changed.`,
    );
  return result;
}

const rescheduleSchema = bookingSchema.extend({
  quantity: amountSchema,
  date: dateSchema,
  latest: latestDateSchema.optional(),
});

/** The other lines of its set move with it. */
export const rescheduleBooking = defineService(
  "commit",
  rescheduleSchema,
  (caller, input): null => {
    const booking = requireBooking(caller, input);
    const set = booking.set
      ? caller.db
          .select()
          .from(bookings)
          .where(eq(bookings.set, booking.set))
          .orderBy(sql`rowid`)
          .all()
      : [booking];

    const lines = set
      .flatMap((each) =>
        linesOf(each, each.identifier === booking.identifier ? input.quantity : each.quantity),
      )
      .map((line) => ({
        ...line,
        [line.requested_arrival_date ? "requested_arrival_date" : "requested_ship_date"]:
          input.date,
        latest_acceptable_date: input.latest,
        part_of_set: null,
      }));

    bookAll(caller, lines);
    return null;
  },
);

export const unscheduleBooking = defineService("commit", bookingSchema, (caller, input): null => {
  bookAll(caller, linesOf(requireBooking(caller, input), 0));
  return null;
});
