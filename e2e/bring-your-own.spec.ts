import { readFileSync } from "node:fs";
import {
  button,
  chooseFromMenu,
  chooseSample,
  dialog,
  expectNotLive,
  generate,
  goTo,
  input,
  pick,
  picker,
  region,
  reload,
  save,
  tab,
  visit,
} from "./support/analyst";
import { confirm } from "./support/importing";
import { expect, test } from "./support/test";

async function choose(page, name, text?) {
  const buffer =
    text === undefined ? readFileSync(`public/samples/${name}`) : Buffer.from(text, "latin1");
  await page
    .getByLabel("File", { exact: true })
    .and(page.locator("input"))
    .setInputFiles({ name, mimeType: "text/csv", buffer });
}

test.describe("from an empty database", () => {
  test.use({ empty: true });

  test(
    "customers and a listing come in, a field and a rule are added, and an order is previewed",
    { tag: "@sweep" },
    async ({ page }) => {
      await visit(page, "/");
      await page.getByRole("link", { name: "Import Customers" }).click();
      await expect(button(page, "Remove the sample company")).toHaveCount(0);

      await choose(page, "customers.csv");
      await expect(picker(page, "The file holds")).toHaveText("Customer");
      await expect(tab(page, "Added 4")).toBeChecked();
      await confirm(page);

      await button(page, "Import another file").click();
      await choose(page, "ebs-listing.csv");
      await tab(page, "Left out 1").click();
      await expect(page.getByText("Order Header has no such attribute here.")).toBeVisible();
      await confirm(page);

      await tab(page, "Dictionary").click();
      await button(page, "New field").click();
      await input(dialog(page), "Name").fill("Delivery Note");
      await save(dialog(page));

      await tab(page, "Records").click();
      await button(page, "Brämwell Outfitters").click();
      await input(dialog(page), "Delivery Note").fill("Use the side gate");
      await save(dialog(page));

      await visit(page, "/rules?entity=HEADER&attribute=SHIPPING_INSTRUCTIONS&new=1");
      await pick(page, "Source Type", "Related Record");
      await pick(page, "Object", "Customer");
      await pick(page.locator("form"), "Attribute", "Delivery Note");
      await save(page);
      await button(page, "Add the dependency").click();
      await expect(button(page, "Add the dependency")).toHaveCount(0);

      await visit(page, "/preview?blank=ORDER");
      await pick(page, "Customer", "Brämwell Outfitters");
      await expect(input(page, "Shipping Instructions")).toHaveValue("Use the side gate");
      await expect(picker(page, "Payment Terms")).toHaveText("Net 30");

      await visit(page, "/changes");
      await expect(
        page.getByText("XX_OM_DEFAULTS.Nearest_Warehouse, which has not been written"),
      ).toBeVisible();
      await button(page, "Disable the rule").click();
      await expect(button(page, "Disable the rule")).toHaveCount(0);
      await generate(page);
    },
  );

  test("a file as it was saved is read, asked about, refused and mended", async ({ page }) => {
    const file = (terms) =>
      `Kundenliste\n\nNr;Name;Payment Terms;Units This Year\n007;Müller;${terms};1.250\n`;

    await visit(page, "/data?view=import&as=CUSTOMER");
    await choose(page, "kunden.csv", file("Net 3O"));
    await expect(picker(page, "Encoding")).toHaveText("Western European (Windows-1252)");
    await expect(picker(page, "Separator")).toHaveText("Semicolon");
    await expect(picker(page, "Headings")).toHaveText("Row 3");

    await pick(page, "Import Nr as", "Key");
    await button(page, "Decimal comma: 1250").click();
    await expect(page.getByText('column Payment Terms, "Net 3O"')).toBeVisible();
    await expect(button(page, "Import")).toHaveCount(0);

    await choose(page, "kunden.csv", file("Net 30"));
    await confirm(page);

    await page.getByRole("link", { name: "See the records" }).click();
    await expect(page.getByRole("row", { name: /Müller.*007.*Net 30.*1250/ })).toBeVisible();

    const download = page.waitForEvent("download");
    await page.getByRole("link", { name: "Export" }).click();
    expect(readFileSync(await (await download).path(), "utf8")).toMatch(
      /^\uFEFFKey,Name,.*\n007,Müller,/,
    );
  });

  test("a new entity with lines is previewed", { tag: "@sweep" }, async ({ page }) => {
    for (const [name, parent] of [["Contract"], ["Coverage", "Contract"]]) {
      await visit(page, "/data?view=entities&new=1");
      await input(page, "Name").fill(name);
      if (parent) await pick(page, "Parent", parent);
      await save(page);

      await expect(region(page, name)).toBeVisible();
      await button(page, "New attribute").click();
      await input(dialog(page), "Name").fill(`${name} Months`);
      await pick(dialog(page), "Type", "Number");
      await save(dialog(page));
    }

    await visit(page, "/rules?entity=COVERAGE&attribute=COVERAGE_MONTHS&new=1");
    await input(page, "Value").fill("24");
    await save(page);

    await visit(page, "/preview");
    await chooseSample(page, "Blank contract");
    await button(page, "Add line").click();
    await expect(input(region(page, "Coverage"), "Coverage Months")).toHaveValue("24");
  });
});

test(
  "a lookup table is filled in as a grid, and a rule takes the most specific row",
  { tag: "@sweep" },
  async ({ page }) => {
    await visit(page, "/lookups");
    await button(page, "New lookup table").click();
    await input(page, "Name").fill("Carriers");
    await pick(page, "Object", "Shipping Method");
    await pick(page, "Attribute", "Customer");

    const row = (number) => page.getByRole("row", { name: `Row ${number}`, exact: true });

    for (const [index, value] of ["Economy", "Same Day"].entries()) {
      await button(page, "Add row").click();
      await pick(row(index + 1), "Value", value);
    }
    await button(page, "Save").click();
    await expect(row(2)).toContainText("Rows 1 and 2 have the same keys.");

    await pick(row(2), "Customer", "Harbor Tools");
    await save(page);

    await visit(page, "/rules?entity=HEADER&attribute=SHIPPING_METHOD&new=1");
    await input(page, "Precedence").fill("1");
    await pick(page, "Defaulting Condition", "Always");
    await pick(page, "Source Type", "Lookup Table");
    await pick(page, "Lookup Table", "Carriers");
    await save(page);

    await visit(page, "/preview?blank=ORDER");
    await expect(picker(page, "Shipping Method")).toHaveText("Economy");
    await pick(page, "Customer", "Harbor Tools");
    await expect(picker(page, "Shipping Method")).toHaveText("Same Day");

    await page.getByRole("button", { name: "Why? Shipping Method:" }).click();
    await expect(dialog(page)).toContainText("The most specific row: Customer is Harbor Tools.");

    await visit(page, "/lookups");
    await button(page, "Give rows dates").click();
    await input(page, "Start Date").first().fill("2031-02-01");
    await save(page);
    await reload(page);
    await expect(page.getByRole("row", { name: "Row 1" })).toContainText("Not yet in force");
  },
);

test(
  "records and rates are edited, and the sample company goes in one step",
  { tag: "@sweep" },
  async ({ page }) => {
    await visit(page, "/data");
    await input(page, "Search records").fill("harbor");
    await expect(page.getByRole("row")).toHaveCount(2);

    await chooseFromMenu(page, "Actions for Harbor Tools", "Delete");
    await button(dialog(page), "Delete").click();
    await expect(dialog(page)).toContainText("Replace it there first");
    await button(dialog(page), "Cancel").click();

    await tab(page, "Conversions").click();
    await button(page, "New rate").click();
    await pick(dialog(page), "From", "Yen");
    await pick(dialog(page), "To", "Euro");
    await input(dialog(page), "Rate").fill("0.006");
    await save(dialog(page));

    await button(page, "Remove the sample company").click();
    await button(dialog(page), "Remove it").click();
    await button(dialog(page), "Done").click();

    await expect(region(page, "Currency Rates").getByRole("row")).toHaveText([
      /Conversion/,
      /1 Yen = 0.006 Euro/,
    ]);
    await expectNotLive(page, 0);

    // No screen may lean on the sample.
    for (const link of await page
      .getByRole("navigation")
      .getByRole("link")
      .evaluateAll((all) => all.map(({ href }) => href))) {
      await visit(page, link);
      await expect(page.getByRole("main").getByRole("alert"), link).toHaveCount(0);
    }

    await goTo(page, "Data");
    await expect(page.getByText("No records yet")).toBeVisible();
  },
);
