import { eq, isNotNull } from "drizzle-orm";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { bookings, movements } from "@/db/schema/inventory";
import { booking, day, line } from "@/lib/engine/testing/promising";
import { apiValue, promiseRequest } from "@/lib/testing/api";
import { newCaller, valueOf } from "@/lib/testing/app";
import { getSupplyScreen } from "../data/inventory/queries";
import { saveMovement } from "../data/inventory/save-movement";
import { runPreview } from "../evaluation/preview/run-preview";
import { completeClaims } from "./bookings/complete-claims";
import { runInquiry } from "./inquiry/run-inquiry";

beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"], now: new Date(2027, 2, 1, 12) }));
afterEach(() => void vi.useRealTimers());

const site = "BRAMBLEWICK_DAYTON";
const ask = (caller, ...lines) => valueOf(promiseRequest(caller, { lines })).lines;

test("the purchase order for a booked line is not promised to the next", async () => {
  const caller = await newCaller();
  const place = { item: "CM50020", warehouse: "M1" };

  expect(ask(caller, line("CM50020", 600, booking(1)))[0].error_code).toBe(0);
  expect(getSupplyScreen(caller, place).selected).toMatchObject({
    overdrawnOn: undefined,
    rows: { rows: [{ balance: 25 }, { planned: "575", balance: -575 }] },
  });

  valueOf(saveMovement(caller, { ...place, side: "supply", quantity: 575, date: day(1) }));
  expect(
    ask(caller, line("CM50020", 575, { requested_ship_date: day(2) }))[0].requested_date_quantity,
  ).toBe(0);
});

test("a booking that holds only its stock, as version 0.1.0 stored it, gets the rest", async () => {
  const caller = await newCaller();
  const { db } = caller;
  const under = (identifier) => ({ ...booking(identifier), top_model_line_id: 4 });

  ask(
    caller,
    line("AS54999", 150, booking(1)),
    line("AS54999", 20, { ...booking(2), source_organization_id: "M2" }),
  );
  ask(
    caller,
    line("CM50020", 600, booking(3)),
    line("KT10100", 1, { ...under(4), quantity_uom: "BOX" }),
    line("KB10010", 1, under(5)),
  );

  const claims = () => db.select().from(movements).where(isNotNull(movements.identifier)).all();
  const totals = () =>
    claims().reduce((sums, { identifier, item, warehouse, quantity }) => {
      const key = `${identifier} ${item} ${warehouse}`;
      return { ...sums, [key]: (sums[key] ?? 0) + Number(quantity) };
    }, {});
  const [whole, booked] = [totals(), db.select().from(bookings).all()];

  for (const { id, quantity, planned } of claims()) {
    const stock = Number(quantity) - Number(planned);

    if (stock === 0) db.delete(movements).where(eq(movements.id, id)).run();
    else
      db.update(movements)
        .set({ quantity: String(stock), planned: null })
        .where(eq(movements.id, id))
        .run();
  }

  expect(completeClaims(caller)).toEqual([expect.stringContaining("3 booked lines")]);
  expect(completeClaims(caller)).toEqual([]);
  expect([totals(), db.select().from(bookings).all()]).toEqual([whole, booked]);
});

test("the first line of an inquiry or a preview is not taken for the booked line 1", async () => {
  const caller = await newCaller();
  const previewed = () => valueOf(runPreview(caller, { start: { sample: 6 } })).lines[0].promise;
  const [asked] = previewed().question.inquiry.lines;
  const inquired = () => valueOf(runInquiry(caller, { site, lines: [asked] })).lines[0].rows;
  const before = previewed().text;

  const takesAll = { ...booking(1), source_organization_id: asked.warehouse, override_flag: "Y" };
  ask(caller, line(asked.item, 5000, takesAll));

  expect(inquired().map(({ identifier3 }) => identifier3)).toContain("1");
  expect(previewed().text).not.toBe(before);
});

test("over HTTP an answer can be sent back to book it, and Reno to Antwerp goes by air", async () => {
  const caller = await newCaller();
  const toAntwerp = {
    source_organization_id: "M2",
    customer_site_id: "VELDHOEK_ANTWERP",
    ship_method: "GROUND",
    attribute_02: 1,
  };

  const { lines } = await apiValue(caller, "/promise", { lines: [line("AS61400", 1, toAntwerp)] });
  expect(lines).toMatchObject([{ ship_method: "AIR", delivery_lead_time: 6 }]);

  expect(
    await apiValue(caller, "/promise", { lines: [{ ...lines[0], ...booking(1) }] }),
  ).toMatchObject({
    bookings: [{ promised: { shipDate: lines[0].ship_date, arrivalDate: lines[0].arrival_date } }],
  });
});
