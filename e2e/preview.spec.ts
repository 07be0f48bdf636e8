import {
  askWhy,
  button,
  chooseFromMenu,
  closeDialog,
  dialog,
  enter,
  expectNotLive,
  goTo,
  group,
  input,
  openSample,
  pick,
  picker,
  region,
  reload,
  save,
  visit,
} from "./support/analyst";
import { expect, test } from "./support/test";

const line = (page, number) => page.getByRole("row", { name: `line ${number}`, exact: true });

test("changing the customer moves its dependents, and Why? tells how", async ({ page }) => {
  await visit(page, "/dependencies?entity=QUOTE_HEADER");
  await page.getByRole("switch", { name: "Address → Contact Name", exact: true }).click();
  await expectNotLive(page, 1);

  const header = await openSample(page, "Harbor Tools quote");
  await pick(header, "Customer Name", "Veldhoek Logistiek");

  await expect(picker(header, "Price List")).toHaveText("Europe");
  await expect(picker(header, "Currency")).toHaveText("Euro");
  await expect(picker(header, "Shipping Address")).toHaveText("Veldhoek Logistiek, Antwerp");
  await expect(header).toContainText("was Wholesale 2027");
  await expect(line(page, 1)).toContainText("Europe");

  await expect(picker(header, "Contact Name")).toHaveText("Nell Ashgrove");

  await expect(await askWhy(header, "Contact Name")).toContainText(
    "Its rules ran when Customer Name was Harbor Tools. That has changed since, but the dependency on it is disabled.",
  );
  await closeDialog(page);

  const why = await askWhy(header, "Primary Salesgroup");
  await expect(why).toContainText("Customer Name → Primary Salesperson → Primary Salesgroup");

  await why.getByRole("link", { name: "Always" }).click();
  await expect(picker(page, "Attribute")).toHaveText("Primary Salesgroup");

  await page.goBack();
  await expect(picker(header, "Currency")).toHaveText("Euro");
  await button(page, "Undo").click();
  await expect(picker(header, "Currency")).toHaveText("US Dollar");
});

test("a pinned value holds, and reset defaults it again", async ({ page }) => {
  const header = await openSample(page, "Harbor Tools order");
  await button(await askWhy(header, "Price List"), "Pin").click();
  await closeDialog(page);

  await pick(header, "Customer", "Quillon Aerospace");
  await expect(picker(header, "Ship To")).toContainText("Quillon");
  await expect(picker(header, "Price List")).toHaveText("Wholesale 2027");

  await button(await askWhy(header, "Price List"), "Reset to default").click();
  await closeDialog(page);
  await expect(picker(header, "Price List")).toHaveText("Corporate");
});

test("a header change reaches the lines that were chosen", async ({ page }) => {
  const header = await openSample(page, "Harbor Tools order");
  const lines = page.getByRole("row", { name: /^line/ });

  await pick(header, "Warehouse", "Reno Distribution");
  await expect(lines).toContainText(["Reno", "Reno", "Columbus Returns"]);

  await pick(page, "When the header changes", "Update entered line values too");
  await pick(header, "Warehouse", "Venlo Distribution");
  await expect(lines).toContainText(["Venlo", "Venlo", "Venlo"]);
});

test("a replaced entry is told of, and Keep Entered Values holds it", async ({ page }) => {
  const header = await openSample(page, "Blank order");
  await pick(header, "Price List", "Corporate");
  await pick(header, "Customer", "Harbor Tools");
  await expect(header).toContainText(
    "Price List was entered as Corporate. The change to Customer replaced it.",
  );
  const preview = page.url();

  await goTo(page, "Profile Options");
  await page.getByRole("button", { name: /^Keep Entered Values/ }).click();
  await pick(page, "Value", "Yes");
  await save(page);

  await visit(page, preview);
  await expect(picker(header, "Price List")).toHaveText("Corporate");
  await expect(await askWhy(header, "Price List")).toContainText("Keep Entered Values is Yes");
});

test("an order is built from blank, with a line and a payment, and kept as a sample", async ({
  page,
}) => {
  const header = await openSample(page, "Blank order");
  await pick(header, "Customer", "Juno Thackeray");

  await button(page, "Add line").click();
  await expect(picker(line(page, 1), "Item")).toBeFocused();
  await pick(line(page, 1), "Item", "CB06000 Network Cable");
  await expect(line(page, 1)).toContainText("Reno Distribution");

  await enter(line(page, 1), "Quantity", "1,5");
  await expect(input(page, "Quantity")).toHaveAccessibleDescription(
    'Quantity takes a number such as 1250.5, not "1,5".',
  );
  await enter(line(page, 1), "Quantity", "1.5");

  await button(page, "Add payment").click();
  await expect(input(group(page, "Payment 1"), "Card Last Four Digits")).toHaveValue("5521");

  await chooseFromMenu(page, "Sample actions", "Save as a sample");
  await input(dialog(page), "Name").fill("<b>Cable</b> order");
  await save(dialog(page));
  await expect(region(page, "<b>Cable</b> order")).toBeVisible();

  await reload(page);
  await expect(input(line(page, 1), "Quantity")).toHaveValue("1.5");
  await button(page, "Remove line 1").click();
  await expect(page.getByText("No lines yet")).toBeVisible();
});

test("it runs as of any date and as any user", async ({ page }) => {
  const header = await openSample(page, "Blank quote");

  // No Enter: a day that is picked in the calendar has to apply by itself.
  await input(page, "As of").fill("2028-02-01");
  await expect(input(header, "Expiration Date")).toHaveValue("2028-03-02");

  await pick(page, "As user", "Ilse Brandvold");
  await expect(picker(header, "Operating Unit")).toHaveText("Fernhill Europe");
  await expect(picker(header, "Currency")).toHaveText("Euro");
});

test("a quote from an opportunity has its customer and name locked", async ({ page }) => {
  const header = await openSample(page, "Veldhoek opportunity");

  await expect(picker(header, "Customer Name")).toBeDisabled();
  await expect(input(header, "Opportunity Name")).toBeDisabled();
  await expect(input(header, "Opportunity Name")).toHaveValue("Antwerp depot refit");
  await expect(await askWhy(header, "Currency")).toContainText(
    "From the function Currency of the Price List",
  );
});

test("a template gets no defaults, and nor does a quote while the profile is No", async ({
  page,
}) => {
  const header = await openSample(page, "Harbor Tools quote");
  await input(page, "Quote template").click();
  await expect(picker(header, "Price List")).toHaveText("—");

  await visit(page, "/profiles?selected=ASO_ENABLE_DEFAULTING_RULE");
  await pick(page, "Value", "No");
  await save(page);

  await visit(page, "/preview");
  await expect(page.getByText("Enable Defaulting Rule is No")).toBeVisible();
  await expect(picker(header, "Price List")).toHaveText("—");
  await expect(header).toContainText("Live gives: Wholesale 2027");
});
