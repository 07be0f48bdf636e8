import { expect, test } from "vitest";
import { emptyCaller } from "@/lib/testing/app";
import { importText } from "@/lib/testing/files";

test.each([
  ["Product.csv", ["Item"]],
  ["vSalesPerson.csv", ["Salesperson"]],
  ["Vendors 2027-03.csv", ["Suppliers"]],
  ["BillOfMaterials.csv", ["Bills of material"]],
  ["OfferProduct.csv", []],
])("%s, whose headings say little, is offered as %j", async (fileName, names) => {
  const { problem } = await importText(
    await emptyCaller(),
    "Ref,Name,Class,Size,Colour,Style\n1,A,B,C,D,E",
    { fileName },
  );
  expect(Object.values(problem.choices)).toEqual(names);
});

test("a column whose values repeat is no guess for the key", async () => {
  const file = "ProductSubcategoryID,ProductCategoryID,Name\n1,1,Tents\n2,1,Tarps";
  const { table } = await importText(await emptyCaller(), file, { as: "ITEM_CATEGORY" });

  expect(table.matches.map(({ resembles }) => resembles)).toEqual(["Key", undefined, undefined]);
});

test("prices for a new list are asked for their currency", async () => {
  const file = "Price List,Item,Price\nRetail,A,5";
  const options = { as: "price-lines", createRecords: true };

  expect((await importText(await emptyCaller(), file, options)).table.missing).toEqual([
    "Currency",
  ]);
});
