import { expectAccessible } from "./support/accessible";
import {
  button,
  generate,
  goTo,
  group,
  input,
  pick,
  picker,
  ready,
  region,
  save,
  visit,
} from "./support/analyst";
import { choose, confirm, readAs, setForAll, settle } from "./support/importing";
import { expect, test } from "./support/test";

// The files in e2e/exports are as a database and a spreadsheet save them, and nobody has tidied them.

test.use({ empty: true });

async function follow(page, step) {
  await goTo(page, "Home");
  await page.getByRole("link", { name: step }).click();
  await expect(page.getByRole("heading", { level: 1 })).not.toHaveText("Home");
  await ready(page);
}

/** Takes a step of the checklist, and makes the choices that its file needs. */
function bring(page, step, file, choices?) {
  return test.step(file, async () => {
    await follow(page, `Import ${step}`);
    await choose(page, `e2e/exports/${file}.csv`);
    await expect(region(page, "How it is read")).toBeVisible();
    await ready(page);

    await choices?.();
    await confirm(page);
  });
}

const createMissing = (page) => page.getByLabel(/^Create the missing/).check();
const asPercents = (dialog) => dialog.getByLabel("These are fractions").check();

async function openPastOrder(page, number) {
  await goTo(page, "Preview");
  await pick(page, "Past order", `Order ${number}`);
  await expect(region(page, `Order ${number}`)).toBeVisible();
  await ready(page);
}

test(
  "a company comes in from its database's tables, and an order gets its recorded price",
  { tag: "@sweep" },
  async ({ page }) => {
    await visit(page, "/");

    await bring(page, "Customers", "Customer", async () => {
      await readAs(page, "CustomerID", "Key");
      await settle(page, "New field for StoreID");
      await settle(page, "New field for TerritoryID");
      await createMissing(page);
    });
    await bring(page, "Customers", "Store", async () => {
      await pick(page, "The file holds", "Store");
      await readAs(page, "BusinessEntityID", "Key");
      await settle(page, "New field for SalesPersonID");
      await createMissing(page);
    });
    await bring(page, "Items", "Product", async () => {
      await readAs(page, "ProductID", "Key");
      await setForAll(page, "Unit of Measure", "Each");
    });
    await bring(page, "Prices", "ProductListPriceHistory", async () => {
      await setForAll(page, "Price List", "Catalogue");
      await setForAll(page, "Currency", "USD");
    });

    await test.step("a rule gives the price list", async () => {
      await follow(page, "Open the rules");
      await button(page, "New rule").click();
      await pick(page, "Source Type", "Constant Value");
      await pick(page, "Value", "Catalogue");
      await save(page);
    });

    await bring(page, "Discounts", "SpecialOffer", async () => {
      await picker(page, "Import Type as").click();
      await button(page, "Do not import").click();
      await setForAll(page, "Modifier List", "Offers");
      await settle(page, "Values of DiscountPct", asPercents);
    });
    await bring(page, "Discounts", "SpecialOfferProduct");
    await bring(page, "Warehouses", "Location", () => readAs(page, "LocationID", "Key"));
    await bring(page, "Stock", "ProductInventory", () => setForAll(page, "Type", "Supply"));
    await bring(page, "Bills of material", "BillOfMaterials");

    await bring(page, "Past orders", "SalesOrderDetail", () =>
      settle(page, "Values of unitpricediscount", asPercents),
    );
    await bring(page, "Past orders", "SalesOrderHeader", () =>
      settle(page, "New attribute for DueDate"),
    );

    await openPastOrder(page, 7001);
    await expect(group(page, "Totals")).toContainText("Total USD2,111.10");
    await expect(group(page, "Totals").getByLabel("The same as")).toBeVisible();
    await expectAccessible(page);

    await generate(page);
    await goTo(page, "Home");
    await expect(region(page, "Bring in your company")).toHaveCount(0);
  },
);

test(
  "one spreadsheet of deliveries brings its own customers, items and attributes",
  { tag: "@sweep" },
  async ({ page }) => {
    await visit(page, "/");

    await bring(page, "Past orders", "Deliveries", async () => {
      await readAs(page, "ASN/DN #", "Order Number");
      await readAs(page, "Country", "Customer");
      await readAs(page, "Scheduled Delivery Date", "Date Ordered");
      await readAs(page, "Vendor INCO Term", "FOB");
      await readAs(page, "Shipment Mode", "Shipping Method");
      await readAs(page, "Item Description", "Item");
      await readAs(page, "Line Item Quantity", "Quantity");
      await readAs(page, "Line Item Value", "Line Total");
      await readAs(page, "Pack Price", "Unit Price");

      await settle(page, "Values of Shipment Mode", (dialog) =>
        dialog.getByRole("group", { name: "N/A", exact: true }).getByLabel("Empty").check(),
      );
      await settle(page, "New attribute for Project Code");
      await settle(page, "New attribute for Manufacturing Site");
      await createMissing(page);
    });

    await openPastOrder(page, "ASN-8");
    await expect(input(page, "Project Code")).toHaveValue("7-NV");
    await expect(group(page, "Totals")).toContainText("561.00");
  },
);
