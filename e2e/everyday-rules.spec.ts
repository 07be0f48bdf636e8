import {
  button,
  chooseSample,
  dialog,
  enter,
  expectNotLive,
  goTo,
  group,
  input,
  pick,
  picker,
  region,
  save,
  trialResult,
  visit,
} from "./support/analyst";
import { expect, test } from "./support/test";

// Ordinary requests, each met by clicks from Home.

async function startRule(page, attribute) {
  await visit(page, "/");
  await goTo(page, "Defaulting Rules");
  await pick(page, "Application", "Order Management");
  await expect(picker(page, "Entity")).toHaveText("Order Header");
  await pick(page.getByRole("main"), "Attribute", attribute);
  await expect(picker(page, "Attribute").first()).toHaveText(attribute);
  await button(page, "New rule").click();

  const editor = region(page, "New rule");
  await input(editor, "Precedence").fill("1");
  await pick(editor, "Defaulting Condition", "Always");
  return editor;
}

async function newCondition(page, name, fill) {
  await button(page, "New condition").click();
  await input(dialog(page), "Condition Name").fill(name);
  await fill(dialog(page));
  await save(dialog(page));
}

const tryIt = (page) => region(page, "Try it");

test("Request Date is three working days after the order date", async ({ page }) => {
  const editor = await startRule(page, "Request Date");

  await pick(editor, "Source Type", "Date Calculation");
  await pick(editor, "Count from", "Date Ordered");
  await input(editor, "Add").fill("3");
  await pick(editor, "Unit", "Working days");
  await pick(editor, "Calendar", "Weekdays");

  // A Thursday.
  await enter(tryIt(page), "As of", "2031-03-06");
  await expect(trialResult(page)).toContainText("11 Mar 2031");
  await expect(page.getByRole("status", { name: "Fit" })).toContainText("%");
  await save(page);
});

test("the PO is the customer and the date", async ({ page }) => {
  const editor = await startRule(page, "Customer PO");

  await pick(editor, "Source Type", "Text Pattern");
  await pick(editor, "Add an attribute", "Customer");
  await input(editor, "Text 2").fill("/");
  await pick(editor, "Add an attribute", "Date Ordered");

  await enter(tryIt(page), "As of", "2031-03-06");
  await expect(trialResult(page)).toContainText("HARBOR/2031-03-06");
  await save(page);
});

test(
  "from 1 February, one country ships by another carrier",
  { tag: "@sweep" },
  async ({ page }) => {
    const editor = await startRule(page, "Shipping Method");

    await newCondition(page, "To the United States", async (form) => {
      await pick(form, "Attribute", "Ship To › Country");
      await pick(form, "Value", "United States");
    });
    await input(editor, "Start Date").fill("2031-02-01");
    await pick(editor, "Source Type", "Constant Value");
    await pick(editor, "Value", "Air Freight");
    await save(page);
    await expect(page.getByRole("list", { name: "Rules" })).toContainText("Not yet in force");

    await enter(tryIt(page), "As of", "2031-02-01");
    await expect(trialResult(page)).toContainText("Air Freight");
    await enter(tryIt(page), "As of", "2031-01-31");
    await expect(trialResult(page)).toContainText("Pallet Freight");
  },
);

test(
  "ship-to and bill-to are in different countries, and a postcode starts with 20",
  { tag: "@sweep" },
  async ({ page }) => {
    const editor = await startRule(page, "Freight Terms");

    await newCondition(page, "Across a border", async (form) => {
      await pick(form, "Attribute", "Ship To › Country");
      await pick(form, "Operator", "is not");
      await button(form, "Compare with another attribute").click();
      await pick(form, "Other attribute", "Bill To › Country");
    });
    await expect(editor).toContainText("Ship To › Country is not Bill To › Country");

    await newCondition(page, "Near Washington", async (form) => {
      await pick(form, "Attribute", "Ship To › Postal Code");
      await pick(form, "Operator", "starts with");
      await input(form, "Value").fill("20");
    });
    await expect(editor).toContainText(/Postal Code starts with .?20/);
  },
);

test("government orders over 10,000 default to Net 60", { tag: "@sweep" }, async ({ page }) => {
  const editor = await startRule(page, "Payment Terms");

  await newCondition(page, "Large public orders", async (form) => {
    await pick(form, "Attribute", "Order Total");
    await pick(form, "Operator", "is greater than");
    await input(form, "Value").fill("10,000");

    await button(form, "And").click();
    const second = group(form, "validation rule 2");
    await pick(second, "Attribute", "Customer › Class");
    await pick(second, "Value", "Government");
  });
  await pick(editor, "Source Type", "Constant Value");
  await pick(editor, "Value", "Net 60");
  await save(page);

  await goTo(page, "Preview");
  await chooseSample(page, "Bramblewick card order");
  await pick(page, "Customer", "Marrowgate County");

  const line = page.getByRole("row", { name: "line 1", exact: true });
  const why = page.getByRole("button", { name: "Why? Payment Terms:" }).first();

  await enter(line, "Quantity", "500");
  await why.click();
  await expect(dialog(page)).toContainText("Large public orders");
  await expect(dialog(page)).toContainText("Net 60");
});

test("a half-typed date is not saved as none, and a dated copy warns of the days without a rule", async ({
  page,
}) => {
  await visit(page, "/rules?entity=QUOTE_HEADER&attribute=EXPIRATION_DATE");
  await button(page, "Copy to change").click();

  await input(page, "End Date").pressSequentially("0630");
  await button(page, "Save").click();
  await expect(input(page, "End Date")).toBeFocused();
  await expectNotLive(page, 0);

  await input(page, "End Date").fill("2031-06-30");
  await expect(page.getByText("The original will be disabled on all days")).toBeVisible();
});
