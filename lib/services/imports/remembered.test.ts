import { expect, test } from "vitest";
import { newCaller } from "@/lib/testing/app";
import { countsOf, exported, importSample, importText, refusalsOf } from "@/lib/testing/files";

const stock = (reference: string) => `Part,Org,Qty,Due,Ref\n0410-A,M1,7,03/04/2031,${reference}\n`;

const choices = {
  as: "supply-demand",
  columns: { E: "Reference" },
  set: { Type: "Supply" },
  dates: "dmy",
  createRecords: true,
} as const;

async function withItems() {
  const caller = await newCaller();

  await importSample(caller, "items.csv");
  return caller;
}

const AGAIN = [expect.stringContaining("had one value for all rows")];

test("the next file with the same headings, in any order, needs no choices", async () => {
  const caller = await withItems();

  await importText(caller, stock("R1"), { ...choices, commit: false });
  expect((await importText(caller, stock("R1"))).committed).toBe(false);
  expect((await importText(caller, stock("R1"), choices)).isRemembered).toBe(true);

  const next = "REF,Part,Org,Qty,Due\nR2,0410-A,M1,8,05/06/2031\n";
  expect((await importText(caller, next)).recalled).toMatchObject({ set: { Type: "Supply" } });
  expect(await exported(caller, "supply-demand")).toContain("Supply,8,2031-06-05,R2");

  await importText(caller, stock("R3"), { set: { type: "Demand" }, dates: "mdy" });
  expect(await exported(caller, "supply-demand")).toContain("Demand,7,2031-03-04,R3");

  expect(await refusalsOf(importText(caller, next, { as: choices.as, fresh: true }))).toEqual([
    expect.stringContaining("no column for Type"),
  ]);
});

test("replacing and leaving rows out are never remembered", async () => {
  const caller = await withItems();

  await countsOf(importText(caller, stock("R1"), { ...choices, replace: true, skipRefused: true }));
  expect(await countsOf(importText(caller, stock("R2")))).toEqual({ added: 1 });
  expect(await refusalsOf(importText(caller, `${stock("R3")}0410-A,M1,many,,R4\n`))).toHaveLength(
    1,
  );
});

test("one value for all rows is asked for again if it has varied, is a date, or would replace", async () => {
  const caller = await withItems();

  await importText(caller, stock("R1"), { ...choices, fileName: "supply-01.csv" });
  expect(await refusalsOf(importText(caller, stock("R2"), { replace: true }))).toEqual(AGAIN);

  await importText(caller, stock("R2"), { set: { Type: "Demand" }, fileName: "demand-01.csv" });
  expect(await refusalsOf(importText(caller, stock("R3"), { fileName: "other.csv" }))).toEqual(
    AGAIN,
  );

  await countsOf(importText(caller, stock("R3"), { fileName: "supply-02.csv" }));
  expect(await exported(caller, "supply-demand")).toContain("Supply,7,2031-04-03,R3");

  const rates = "From,To,Rate\nUSD,EUR,2\n";
  await countsOf(importText(caller, rates, { as: "currency-rates", set: { Date: "2031-01-01" } }));
  expect(await refusalsOf(importText(caller, rates))).toEqual(AGAIN);
});

test("headings that suit several kinds are not taken for the last one", async () => {
  const caller = await newCaller();
  const kindOf = async (fileName: string) =>
    (await importText(caller, "Key,Name\nB,Box\n", { fileName, commit: false })).kind?.code;

  await importText(caller, "Key,Name\nA,Ash\n", { as: "CUSTOMER", fileName: "crm-01.csv" });

  expect(await kindOf("crm-02.csv")).toBe("CUSTOMER");
  expect(await kindOf("warehouses.csv")).toBe("WAREHOUSE");
  expect(await kindOf("list.csv")).toBeUndefined();
});

test("nothing that is remembered changes an export on its way back", async () => {
  const caller = await newCaller();
  const as = "currency-rates";

  await importText(caller, "From,To,Date,Rate\nUSD,EUR,2031-01-01,0.5\n", {
    as,
    percent: ["Rate"],
  });

  const counts = await countsOf(importText(caller, await exported(caller, as)));
  expect(Object.keys(counts)).toEqual(["unchanged"]);
});
