import { expect, test } from "vitest";
import { emptyCaller, newCaller, valueOf } from "@/lib/testing/app";
import { countsOf, importText } from "@/lib/testing/files";
import { runPreview } from "../../evaluation/preview/run-preview";
import { getBookings } from "../bookings/queries";
import { bookInquiry } from "./book-inquiry";
import { getInquiryScreen } from "./queries";
import { runInquiry } from "./run-inquiry";

/** Has stock, and no site, customer or availability setup. */
async function newCompany() {
  const caller = await emptyCaller();
  const stock = "Item,Warehouse,Type,Quantity,Unit\nTENT,MAIN,Supply,10,EA";

  await countsOf(
    importText(caller, "Key,Name,Unit of Measure\nTENT,Tent,EA", {
      as: "ITEM",
      createRecords: true,
    }),
  );
  await countsOf(importText(caller, stock, { as: "supply-demand", createRecords: true }));
  return caller;
}

const tents = (quantity) => [{ item: "TENT", warehouse: "MAIN", quantity }];
const answerTo = (caller, inquiry) => valueOf(runInquiry(caller, inquiry)).lines[0].answer;

test("a company without sites opens on an example, and can book it", async () => {
  const caller = await newCompany();
  const { inquiry } = getInquiryScreen(caller);
  const { message, ship_date: shipDate, arrival_date: arrivalDate } = answerTo(caller, inquiry);

  expect(message).toMatch(/^Ships from MAIN on [^.]+\.$/);
  valueOf(bookInquiry(caller, { inquiry, order: "1", shown: [{ shipDate, arrivalDate }] }));
  expect(getBookings(caller, {}).rows).toMatchObject([{ shipTo: "Anywhere" }]);
});

test("a site without a customer is not taken for one", async () => {
  const caller = await newCompany();
  await countsOf(importText(caller, "Key,Name\nDOCK,Dock", { as: "SITE" }));

  expect(answerTo(caller, { site: "DOCK", lines: tents(1) }).message).not.toContain("Customer");
});

test("without sourcing rules, the form asks for the warehouse", async () => {
  const { problems } = runInquiry(await newCompany(), { lines: [{ item: "TENT", quantity: 1 }] });
  expect(problems).toMatchObject([
    { path: "lines[0].warehouse", text: expect.stringContaining("Choose a warehouse") },
  ]);
});

test("a bill that no warehouse uses is pointed out", async () => {
  const caller = await newCompany();
  await countsOf(
    importText(caller, "Assembly,Component,Quantity\nTENT,POLE,2", {
      as: "bills",
      createRecords: true,
    }),
  );

  expect(answerTo(caller, { lines: tents(11), setup: "draft" }).message).toContain(
    "The item has a bill, but no replenishment says to make it there.",
  );
});

test("the preview says when no warehouse is set up to promise", async () => {
  const promisesNothing = (caller) =>
    valueOf(runPreview(caller, { start: { blank: "ORDER" } })).promisesNothing;
  expect([await newCompany(), await newCaller()].map(promisesNothing)).toEqual([true, false]);
});
