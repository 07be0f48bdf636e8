import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { bookings, capacityLoads, movements } from "@/db/schema/inventory";
import { booking, day, line } from "@/lib/engine/testing/promising";
import { promiseRequest } from "@/lib/testing/api";
import { newCaller, refusal, valueOf } from "@/lib/testing/app";
import { generateRelease } from "../changes/releases/generate-release";
import { getChangesScreen } from "../changes/releases/queries";
import { getSupplyScreen } from "../data/inventory/queries";
import { deleteMovement, saveMovement } from "../data/inventory/save-movement";
import { deleteStocked, saveStocked } from "../data/inventory/save-stocked";
import { saveFunction } from "../defaulting/functions";
import { testFunction } from "../defaulting/test-function";
import { runPreview } from "../evaluation/preview/run-preview";
import { deleteItem } from "../setup/delete-item";
import { rescheduleBooking, unscheduleBooking } from "./bookings/move-booking";
import { getBookings } from "./bookings/queries";
import { bookInquiry } from "./inquiry/book-inquiry";
import { getInquiryScreen } from "./inquiry/queries";
import { runInquiry } from "./inquiry/run-inquiry";
import { getPromisingSetupScreen } from "./setup/queries";
import { savePromisingItem } from "./setup/save-item";

beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"], now: new Date(2027, 2, 1, 12) }));
afterEach(() => void vi.useRealTimers());

const site = "BRAMBLEWICK_DAYTON";
const inquire = (caller, lines, rest?) =>
  valueOf(runInquiry(caller, { site, lines, ...rest })).lines;
const held = ({ db }) =>
  [bookings, movements, capacityLoads].map((table) => db.select().from(table).all());
const bookingOf = (caller, search) => getBookings(caller, { search }).rows[0];
const rowOf = (caller, view, search) =>
  getPromisingSetupScreen(caller, { view, search }).rows.rows[0];

function book(caller, order, inquiry) {
  const shown = inquire(caller, inquiry.lines, inquiry).map(({ answer }) => ({
    shipDate: answer.ship_date,
    arrivalDate: answer.arrival_date,
  }));
  return () => bookInquiry(caller, { inquiry: { site, ...inquiry }, order, shown });
}

test("each example shows what its name says, and can be booked and unscheduled", async () => {
  const caller = await newCaller();
  const before = held(caller);
  const kinds = (node) => [node.kind, ...node.children.flatMap(kinds)];

  const answers = getInquiryScreen(caller).examples.map(({ inquiry }) => {
    const accepting = {
      ...inquiry,
      lines: inquiry.lines.map((each) => ({ ...each, latest: day(99) })),
    };
    const lines = inquire(caller, accepting.lines, accepting);

    valueOf(book(caller, "TRIAL", accepting)());
    for (const row of getBookings(caller, { search: "TRIAL" }).rows)
      valueOf(unscheduleBooking(caller, row));
    return lines[0];
  });
  const [stock, made, transferred, allocated, substitute, model, set, family, fence] = answers;

  expect(stock.heldBy).toMatchObject([{ disposition_name: "Order 65409" }]);
  expect(kinds(made.pegging)).toEqual(expect.arrayContaining(["make", "buy", "resource"]));
  expect(kinds(transferred.pegging)).toContain("transfer");
  expect(allocated.periods.map((period) => period.demand_adjustment_quantity)).toContain(10);
  expect(substitute.answer.inventory_item_id).toBe("AS61400");
  expect(model.answer.match_item_id).toBe("SV90011");
  expect([set, family, fence].map(({ answer }) => answer.ship_date)).toEqual([
    day(8),
    day(21),
    day(30),
  ]);
  expect(held(caller)).toEqual(before);
});

describe("booking", () => {
  const parts = (quantity) => ({ lines: [{ item: "CM41850", quantity, warehouse: "M3" }] });

  test("is refused if the dates have moved since they were shown, or the order is taken", async () => {
    const caller = await newCaller();
    const [first, second, again] = [
      book(caller, "1", parts(15)),
      book(caller, "2", parts(15)),
      book(caller, "1", parts(1)),
    ];
    valueOf(first());
    const before = held(caller);

    expect([refusal(second()), refusal(again())]).toEqual([
      ["NOT_AVAILABLE"],
      ["DUPLICATE_CODE order"],
    ]);
    expect(held(caller)).toEqual(before);
  });

  test("a reschedule moves the whole set, or leaves it as it was", async () => {
    const caller = await newCaller();
    const before = held(caller);
    const kit = bookingOf(caller, "65424-2");

    expect(
      rescheduleBooking(caller, { ...kit, quantity: 500, date: day(3) }).problems[0].text,
    ).toContain("KT10100");
    expect(held(caller)).toEqual(before);

    valueOf(rescheduleBooking(caller, { ...kit, date: day(3) }));
    expect(getBookings(caller, {}).rows.map(({ shipDate }) => shipDate)).toEqual([day(3), day(3)]);
    expect(refusal(unscheduleBooking(caller, kit))).toEqual(["CONFLICT"]);
  });

  test("needs the right to commit, which an inquiry and a preview do not use", async () => {
    const admin = await newCaller();
    const viewer = { ...admin, actor: { ...admin.actor, role: "viewer" } };
    const before = held(admin);

    expect(refusal(promiseRequest(viewer, { lines: [line("AS54999", 1, booking(1))] }))).toEqual([
      "FORBIDDEN",
    ]);
    expect(valueOf(promiseRequest(viewer, { lines: [line("AS54999", 1)] })).return_status).toBe(
      "S",
    );
    expect(valueOf(runPreview(admin, { start: { sample: 6 } })).lines[0].promise.code).toBe(0);
    expect(held(admin)).toEqual(before);
  });

  test("a later call cannot part a line from its booked set", async () => {
    const caller = await newCaller();
    const member = (fields) =>
      valueOf(
        promiseRequest(caller, {
          lines: [
            line("KB10010", 1, {
              ...booking("X"),
              order_number: "65424",
              ship_set_name: "1",
              part_of_set: "Y",
              ...fields,
            }),
          ],
        }),
      );
    const before = held(caller);

    for (const fields of [
      { requested_ship_date: day(9) },
      { requested_ship_date: day(30), source_organization_id: "E1" },
    ])
      expect(member(fields)).toMatchObject({
        return_status: "E",
        problems: [{ path: "lines[0].ship_set_name" }],
      });
    expect(held(caller)).toEqual(before);

    expect(member({ requested_ship_date: day(30) }).lines[0]).toMatchObject({
      error_code: 0,
      message: expect.stringContaining('There is no Site "EAST".'),
    });
  });

  test("is refused on a date that a hook made up", async () => {
    const caller = await newCaller();
    const body =
      "return { modified: true, return_status: 'S', lines: result.lines.map((line) => ({ ...line, ship_date: '2027-06-01' })) }";

    const { code } = valueOf(saveFunction(caller, { name: "June", entity: "LINE", body }));
    valueOf(
      savePromisingItem(caller, { kind: "hook", value: { hook: "postAtp", function: code } }),
    );
    valueOf(generateRelease(caller, {}));

    expect(refusal(book(caller, "1", parts(1))())).toEqual(["NOT_AVAILABLE"]);
  });

  test("keeps the notice of a substitution", async () => {
    const caller = await newCaller();
    const fields = {
      ...booking(7),
      source_organization_id: "M2",
      substitution_typ_code: 1,
      sales_rep: "Dara Okonkwo",
    };
    valueOf(promiseRequest(caller, { lines: [line("AS61200", 50, fields)] }));

    expect(bookingOf(caller, "AS61400").notes).toContain(
      "For Dara Okonkwo: AS61400 Birch Laptop Plus takes the place of AS61200 Birch Laptop.",
    );
  });
});

test("supply takes effect at once, and what it depends on is protected", async () => {
  const caller = await newCaller();
  const place = { item: "RK42000", warehouse: "M3" };
  const selected = (where = place) => getSupplyScreen(caller, where).selected;

  valueOf(saveStocked(caller, { ...place, uom: "EA" }));
  valueOf(saveMovement(caller, { ...place, side: "supply", quantity: 9, date: day(2) }));
  expect(inquire(caller, [{ ...place, quantity: 9 }])[0].answer.ship_date).toBe(day(2));

  valueOf(saveMovement(caller, { ...place, side: "demand", quantity: 1, date: day(1) }));
  expect(selected().overdrawnOn).toBe(day(1));

  const booked = selected({ item: "AS54999", warehouse: "M1" }).rows.rows.find(
    (row) => row.identifier,
  );
  const refusals = [
    saveStocked(caller, { ...selected(), uom: "BOX" }),
    deleteStocked(caller, selected()),
    deleteMovement(caller, booked),
    deleteItem(caller, rowOf(caller, "atpRule", "Commodity")),
  ];
  expect(refusals.flatMap(refusal)).toEqual(["IN_USE uom", "IN_USE", "IN_USE", "IN_USE"]);

  for (const row of selected().rows.rows) valueOf(deleteMovement(caller, row));
  valueOf(deleteStocked(caller, selected()));
  expect(inquire(caller, [{ ...place, quantity: 9 }])[0].answer.error_code).toBe(52);
});

describe("setup", () => {
  const edit = (caller, kind, { key, version, value }, fields) =>
    savePromisingItem(caller, { kind, key, version, value: { ...value, ...fields } });

  test("changes nothing live until it is generated, and takes its hook's function along", async () => {
    const caller = await newCaller();
    const arrival = (setup) =>
      inquire(caller, [{ item: "RK42000", quantity: 1 }], { setup })[0].answer.arrival_date;

    const { code } = valueOf(
      saveFunction(caller, { name: "Note", entity: "LINE", body: "log('Seen')" }),
    );
    valueOf(
      savePromisingItem(caller, { kind: "hook", value: { hook: "postAtp", function: code } }),
    );
    valueOf(
      edit(caller, "lane", rowOf(caller, "lane", "Columbus United States Ground"), { days: 1 }),
    );
    expect([arrival("draft"), arrival("live")]).toEqual([day(1), day(3)]);

    expect(getChangesScreen(caller, { promising: true }).takenAlong.rows).toMatchObject([
      { title: "Note" },
    ]);
    valueOf(generateRelease(caller, { scope: { promising: true } }));
    expect(
      valueOf(promiseRequest(caller, { lines: [line("RK42000", 1, { customer_site_id: site })] })),
    ).toMatchObject({
      lines: [{ arrival_date: day(1) }],
      log: ["Seen"],
    });
  });

  test("a hook's function that is run by itself says where to try it", async () => {
    const run = testFunction(await newCaller(), {
      entity: "LINE",
      body: "return result.lines",
      values: {},
    });
    expect(valueOf(run).error).toContain("try it with an inquiry");
  });

  test("a row can be moved to another item, but not onto one that is there", async () => {
    const caller = await newCaller();
    const rule = rowOf(caller, "sourcingRule", "CM41850");

    expect(refusal(edit(caller, "sourcingRule", rule, { item: undefined }))).toEqual([
      "DUPLICATE_CODE",
    ]);
    valueOf(edit(caller, "sourcingRule", rule, { item: "RK42000" }));
    expect(
      getChangesScreen(caller, {})
        .changes.rows.map(({ deed }) => deed)
        .sort(),
    ).toEqual(["Added", "Deleted"]);
  });

  test("a circle, and the delete of what is in use, are refused", async () => {
    const caller = await newCaller();
    const circle = { item: "CM50020", components: [{ item: "AS54999", quantity: 1 }] };

    expect(savePromisingItem(caller, { kind: "bill", value: circle }).problems).toMatchObject([
      {
        path: "components",
        text: expect.stringContaining("CM50020 → AS54999 → CM50010 → CM50020"),
      },
    ]);
    expect(
      edit(caller, "replenishment", rowOf(caller, "replenishment", "AS54999 Columbus make"), {
        ways: [{ type: "transfer", from: "M2" }],
      }).problems[0].text,
    ).toContain("Columbus Plant → Reno Distribution → Columbus Plant");
    expect(deleteItem(caller, rowOf(caller, "supplier", "Larkspur")).problems[0].text).toContain(
      "the replenishment AS61200",
    );
  });
});
