import { eq } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { bookings } from "@/db/schema/inventory";
import { groupBy, joinKeys } from "@/lib/engine/model/collections";
import type { Problem } from "@/lib/engine/model/problems";
import { describeDay } from "@/lib/engine/model/wording";
import type { AtpLine } from "@/lib/engine/promising/request";
import type { Booking } from "@/lib/engine/promising/result";
import { orderOf } from "./store-bookings";

/**
 * The lines that would leave a set which an earlier call booked. The engine sees one call, so
 * cannot tell.
 */
export function brokenSets(db: Database, asked: AtpLine[], fresh: Booking[]): Problem[] {
  const replaced = new Set(fresh.map(({ identifier }) => identifier));

  const members = fresh.flatMap(({ promised, set, lines: [index = 0] }) => {
    const line = asked[index];
    const order = line && orderOf(line);
    return promised && set && order
      ? { ...promised, index, isArrival: Boolean(line.arrival_set_name), key: joinKeys(order, set) }
      : [];
  });

  return [...groupBy(members, ({ key }) => key)].flatMap(([key, [member]]) => {
    const staying = db
      .select()
      .from(bookings)
      .where(eq(bookings.set, key))
      .all()
      .find(({ identifier }) => !replaced.has(identifier));
    if (!member || !staying) return [];

    const isTogether = member.isArrival
      ? member.arrivalDate === staying.arrivalDate
      : member.shipDate === staying.shipDate && member.warehouse === staying.warehouse;
    if (isTogether) return [];

    const booked = member.isArrival
      ? `arrive on ${describeDay(staying.arrivalDate)}`
      : `ship from ${staying.warehouse} on ${describeDay(staying.shipDate)}`;

    return {
      code: "INVALID_VALUE",
      path: `lines[${member.index}].${member.isArrival ? "arrival" : "ship"}_set_name`,
      text: `The line ${staying.identifier} of this set is booked to ${booked}. Keep to that, or send all the set's lines.`,
    };
  });
}
