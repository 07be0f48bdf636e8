import { eq, inArray, or } from "drizzle-orm";
import { z } from "zod";
import { bookings } from "@/db/schema/inventory";
import { refuse } from "../../core/result";
import { defineService } from "../../core/service";
import { inquirySchema, toAtpLines } from "../../evaluation/inquiry";
import { loadLive } from "../../setup/load-live";
import { bookAll } from "../bookings/move-booking";

const bookSchema = z.object({
  inquiry: inquirySchema,
  order: z
    .string()
    .trim()
    .min(1, "Enter the order's number.")
    .max(60, "Shorten this to 60 characters or fewer."),
  /** The ship dates that the analyst saw, and so accepts even if they are late. */
  shown: z.array(z.object({ shipDate: z.string().nullable(), arrivalDate: z.string().nullable() })),
});

/** Books every line on the date that was shown, or none. */
export const bookInquiry = defineService(
  "commit",
  bookSchema,
  (caller, { inquiry, order, shown }): null => {
    const days = shown.flatMap(
      (each) => (inquiry.dateType === "ship" ? each.shipDate : each.arrivalDate) ?? [],
    );
    const latest = days.sort().at(-1);

    const lines = toAtpLines(caller, loadLive(caller), inquiry, order).map((line) => ({
      ...line,
      latest_acceptable_date: latest,
    }));
    const identifiers = lines.map(({ identifier }) => String(identifier));

    if (
      caller.db
        .select()
        .from(bookings)
        .where(or(eq(bookings.order, order), inArray(bookings.identifier, identifiers)))
        .get()
    )
      refuse("DUPLICATE_CODE", "order", `Order ${order} is booked already. Use another number.`);

    const isAsShown = bookAll(caller, lines).bookings.every(
      ({ promised, lines: [index = 0] }) => promised?.shipDate === shown[index]?.shipDate,
    );
    if (!isAsShown)
      refuse(
        "NOT_AVAILABLE",
        "",
        "The dates that can be booked are not those shown, so nothing was booked. Look at the answer again.",
      );

    return null;
  },
);
