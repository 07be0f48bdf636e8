import { askWhy, closeDialog, enter, input, openSample, pick, picker } from "./support/analyst";
import { expect, test } from "./support/test";

test("the price list chain has six steps, each ahead of the next", async ({ page }) => {
  const header = await openSample(page, "Bramblewick card order");

  async function expectPriceList(name, origin) {
    await expect(picker(header, "Price List")).toHaveText(name);
    await expect(
      (await askWhy(header, "Price List")).getByText(origin, { exact: true }),
    ).toBeVisible();
    await closeDialog(page);
  }

  await expectPriceList("1998 USA Prices", "A constant value");
  await pick(header, "Order Type", "Rush");
  await expectPriceList("Corporate", "From Order Type › Price List");
  await pick(header, "Customer", "Penhallow Marine");
  await expectPriceList("United Kingdom", "From Customer › Price List");
  await pick(header, "Ship To", "Northloom Textiles, Hamilton");
  await expectPriceList("Wholesale 2027", "From Ship To › Price List");
  await pick(header, "Bill To", "Marrowgate County, Treasury");
  await expectPriceList("Public Sector", "From Bill To › Price List");
  await pick(header, "Agreement", "Harbor Volume Agreement");
  await expectPriceList("Contract Pricing", "From Agreement › Price List");
});

test("Copied Order goes before Standard Order, which is next if it finds nothing", async ({
  page,
}) => {
  const header = await openSample(page, "Copperleaf copied order");
  await expect(picker(header, "Shipment Priority")).toHaveText("High");

  await pick(header, "Copied From", "65377 Copperleaf Studios");
  await expect(picker(header, "Shipment Priority")).toHaveText("Standard");
});

test("a quote expires in 30 days, or by a function", async ({ page }) => {
  const header = await openSample(page, "Harbor Tools quote", "?date=2027-04-10");
  await expect(input(header, "Expiration Date")).toHaveValue("2027-05-10");

  await pick(header, "Customer Name", "Marrowgate County");
  await expect(input(header, "Expiration Date")).toHaveValue("2027-06-30");
});

test("a quote's salesperson follows its customer, its price list the billing customer, and its currency that", async ({
  page,
}) => {
  const header = await openSample(page, "Blank quote");
  await pick(header, "Customer Name", "Quillon Aerospace");
  await expect(picker(header, "Primary Salesperson")).toHaveText("Mateo Velarde");

  await pick(header, "Billing Customer Name", "Penhallow Marine");
  await expect(picker(header, "Price List")).toHaveText("United Kingdom");
  await expect(picker(header, "Currency")).toHaveText("Pound Sterling");
});

test("a price list that does not convert to the quote's currency is cleared", async ({ page }) => {
  const header = await openSample(page, "Kazemori quote in dollars");

  await expect(picker(header, "Price List")).toHaveText("—");
  await expect(header).toContainText("no rate converts it to USD, so Price List was cleared");
});

test("the order number comes from one of two sequences, and a preview uses none up", async ({
  page,
}) => {
  for (const [sample, number] of [
    ["Harbor Tools order", "66001"],
    ["Parts order, needed today", "900001"],
    ["Northloom release", "66001"],
  ]) {
    await expect(input(await openSample(page, sample), "Order Number")).toHaveValue(number);
  }
});

test("a parts order ships by need-by date and party type, ahead of the usual chain", async ({
  page,
}) => {
  const header = await openSample(page, "Parts order, needed today", "?date=2027-03-01");
  const method = picker(header, "Shipping Method");
  await expect(method).toHaveText("Same Day");

  await enter(header, "Need-By Date", "2027-03-09");
  await expect(method).toHaveText("Express");

  await pick(header, "Customer", "Juno Thackeray");
  await expect(method).toHaveText("Economy");

  await pick(header, "Order Source", "Online");
  await expect(method).toHaveText("Ground");
  await expect(await askWhy(header, "Shipping Method")).toContainText(
    "From Order Type › Shipping Method",
  );
});
