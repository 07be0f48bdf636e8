import { eq } from "drizzle-orm";
import { bookings } from "@/db/schema/inventory";
import { writeTransaction } from "@/db/transactions";
import { addDays } from "@/lib/engine/model/days";
import type { Inventory, Movement } from "@/lib/engine/model/promising/inventory";
import { countWording } from "@/lib/engine/model/wording";
import { promiseDates } from "@/lib/engine/promising/promise-dates";
import { ACTIONS, keyFrom } from "@/lib/engine/promising/request";
import { recordAudit } from "../../core/audit";
import type { Caller } from "../../core/service";
import { insertClaim, subjectOf, type StoredBooking } from "../../data/bookings/store-bookings";
import { storedInventory } from "../../data/inventory/stored-inventory";
import { liveData } from "../../data/live-data";
import type { LoadedSetup } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";

// Version 0.1.0 stored only the stock that a booking took, and not the part to be bought, made or
// transferred. To find that part, the booking is planned again for the same day, on that stock alone
// and with no shortage of time.

const DAYS_TO_SPARE = 730;

/** A kit whose included items were booked as lines of their own. */
function isExploded({ db }: Caller, live: LoadedSetup, kit: StoredBooking): boolean {
  const { identifier, item, set, lines } = kit;
  if (!set || live.promising.bills.get(item)?.type !== "kit" || lines[0].included_item_flag === 3)
    return false;

  return db
    .select()
    .from(bookings)
    .where(eq(bookings.set, set))
    .all()
    .some(
      (each) =>
        each.identifier !== identifier && keyFrom(each.lines[0].top_model_line_id) === identifier,
    );
}

function plannedClaims(
  caller: Caller,
  live: LoadedSetup,
  booking: StoredBooking,
  held: Movement[],
): Movement[] {
  const inventory: Inventory = {
    stocked: storedInventory(caller.db).stocked,
    supply: (item, warehouse) =>
      held
        .filter((each) => each.item === item && each.warehouse === warehouse)
        .map(({ quantity }) => ({ item, warehouse, quantity })),
    demand: () => [],
    loads: () => [],
    claims: () => ({ demand: [], loads: [] }),
  };

  const lines = booking.lines.map((line, index) => ({
    ...line,
    ...(index === 0 && { inventory_item_id: booking.item }),
    action: ACTIONS.schedule,
    source_organization_id: booking.warehouse,
    requested_ship_date: booking.shipDate,
    requested_arrival_date: null,
    substitution_typ_code: null,
  }));

  // These would hold back, or add to, the stock that the booking is known to have.
  const off = { rules: new Map(), allocations: new Map(), familyOf: new Map(), hooks: new Map() };
  const runtime = {
    compiled: { ...live, promising: { ...live.promising, ...off } },
    data: Object.assign(liveData(caller.db), { inventory }),
    sandbox: caller.sandbox,
  };
  const context = { today: addDays(booking.shipDate, -DAYS_TO_SPARE) };

  return promiseDates(runtime, { context, lines })
    .bookings.flatMap(({ demand }) => demand)
    .flatMap((claim) => (claim.planned ? { ...claim, quantity: claim.planned } : []));
}

/** Adds the missing claims to the bookings of version 0.1.0. Gives what there is to tell of it. */
export function completeClaims(caller: Caller): string[] {
  const { db } = caller;

  return writeTransaction(db, () => {
    const live = loadLive(caller);
    let count = 0;

    for (const booking of db.select().from(bookings).all()) {
      const { identifier, sample } = booking;
      const held = storedInventory(db).claims(identifier).demand;

      if (held.some(({ planned }) => planned) || isExploded(caller, live, booking)) continue;

      const claims = plannedClaims(caller, live, booking, held);
      if (claims.length === 0) continue;

      for (const claim of claims) insertClaim(db, claim, sample);
      recordAudit(caller, {
        subject: subjectOf(identifier),
        summary: `Let the line ${identifier} claim what is to be made, transferred or bought for it`,
      });
      count++;
    }

    return count === 0
      ? []
      : [
          `What is to be made, transferred or bought is now held for ${countWording(count, "booked line")}.`,
        ];
  });
}
