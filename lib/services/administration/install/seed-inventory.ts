import { bookings, movements, stockedItems } from "@/db/schema/inventory";
import { SAMPLE_STOCKED, sampleMovements } from "@/db/seed";
import { addDays } from "@/lib/engine/model/days";
import { today } from "../../core/environment";
import type { Caller } from "../../core/service";
import { inquirySchema, toAtpLines } from "../../evaluation/inquiry";
import { bookAll } from "../../promising/bookings/move-booking";
import { loadLive } from "../../setup/load-live";

/** The sample company's stock, dated from today, and one order booked against it. */
export function seedInventory(caller: Caller): void {
  const { db } = caller;
  const sample = true;

  db.insert(stockedItems)
    .values(SAMPLE_STOCKED.map((each) => ({ ...each, sample })))
    .run();
  db.insert(movements).values(sampleMovements(today())).run();

  const date = addDays(today(), 30);
  const order = inquirySchema.parse({
    site: "TALLOWMERE_SCIENCE_HALL",
    together: "ship",
    lines: [
      { item: "AS54999", quantity: 5, date },
      { item: "KT10100", quantity: 5, date },
    ],
  });

  bookAll(caller, toAtpLines(caller, loadLive(caller), order, "65424"));
  db.update(bookings).set({ sample }).run();
  db.update(movements).set({ sample }).run();
}
