import { randomUUID } from "node:crypto";
import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { bookings, capacityLoads, movements } from "@/db/schema/inventory";
import { joinKeys } from "@/lib/engine/model/collections";
import type { Movement } from "@/lib/engine/model/promising/inventory";
import { describeDay, listWording } from "@/lib/engine/model/wording";
import { keyFrom, type AtpLine } from "@/lib/engine/promising/request";
import type { Booking, PromisingResult } from "@/lib/engine/promising/result";
import { recordAudit } from "../../core/audit";
import type { Caller } from "../../core/service";

export type StoredBooking = typeof bookings.$inferSelect;

export const subjectOf = (identifier: string): string => `booking:${identifier}`;

export function orderOf(line: AtpLine): string | undefined {
  return keyFrom(line.order_number ?? line.demand_source_header_id);
}

export function insertClaim(db: Database, claim: Movement, sample = false): void {
  const [quantity, planned] = [String(claim.quantity), claim.planned?.toString()];
  db.insert(movements)
    .values({ ...claim, side: "demand", quantity, planned, sample })
    .run();
}

function replaceClaims(db: Database, { identifier, demand, loads }: Booking): void {
  db.delete(movements)
    .where(and(eq(movements.identifier, identifier), eq(movements.side, "demand")))
    .run();
  db.delete(capacityLoads).where(eq(capacityLoads.identifier, identifier)).run();

  for (const row of demand) insertClaim(db, row);
  for (const row of loads)
    db.insert(capacityLoads)
      .values({ ...row, quantity: String(row.quantity) })
      .run();
}

/** Stores what a call has booked, in place of what its lines held. */
export function storeBookings(caller: Caller, asked: AtpLine[], result: PromisingResult): void {
  const { db } = caller;
  const notices = new Map(
    result.notices.map(({ line, to, text }) => [line, `For ${listWording(to)}: ${text}`]),
  );

  // A set's name means something only within its order, or else within this call.
  const call = randomUUID();

  for (const booking of result.bookings) {
    const { identifier, promised, set } = booking;
    const [line, ...options] = booking.lines.flatMap((index) => asked[index] ?? []);
    const before = db.delete(bookings).where(eq(bookings.identifier, identifier)).returning().get();

    replaceClaims(db, booking);

    if (!promised || !line) {
      if (before)
        recordAudit(caller, {
          subject: subjectOf(identifier),
          summary: `Unscheduled the line ${identifier}`,
          before,
        });
      continue;
    }

    const order = orderOf(line);
    const after: StoredBooking = {
      identifier,
      ...promised,
      order: order ?? null,
      quantity: line.quantity_ordered,
      set: set && joinKeys(order ?? call, set),
      lines: [line, ...options],
      notice: notices.get(booking.lines[0] ?? -1) ?? null,
      sample: before?.sample ?? false,
      version: (before?.version ?? 0) + 1,
    };
    db.insert(bookings).values(after).run();

    const summary = `${before ? "Rescheduled" : "Booked"} the line ${identifier} for ${describeDay(after.shipDate)}`;
    recordAudit(caller, { subject: subjectOf(identifier), summary, before, after });
  }
}
