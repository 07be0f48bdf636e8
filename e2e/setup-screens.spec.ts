import {
  button,
  chooseFromMenu,
  closeDialog,
  dialog,
  enter,
  expectNotLive,
  group,
  input,
  pick,
  picker,
  region,
  reload,
  save,
  trialResult,
  visit,
} from "./support/analyst";
import { expect, test } from "./support/test";

test("a sequence moves an attribute in the effective order", async ({ page }) => {
  await visit(page, "/attributes?entity=HEADER");
  const firstRow = page.getByRole("row").nth(1);

  await enter(page, "Defaulting Sequence of Order Source", "soon");
  await expect(input(page, "Defaulting Sequence of Order Source")).toHaveAccessibleDescription(
    /whole number/,
  );

  await enter(page, "Defaulting Sequence of Order Source", "1");
  await expect(firstRow).toContainText("Order Source");
  await expectNotLive(page, 1);

  await page.getByRole("link", { name: "Rules for Order Source" }).click();
  await expect(trialResult(page)).toContainText("Online");
});

test("a condition has AND and OR groups, and says where it is used", async ({ page }) => {
  await visit(page, "/conditions?entity=LINE");
  await expect(region(page, "Where used")).toContainText("Order Line › Return Reason");
  await expect(input(page, "Condition Name")).toBeDisabled();

  await button(page, "Copy").click();
  await button(page, "And").click();
  await pick(group(page, "validation rule 2"), "Attribute", "Quantity");
  await pick(group(page, "validation rule 2"), "Operator", "is one of");
  await enter(group(page, "validation rule 2"), "Value", "5");
  await enter(group(page, "validation rule 2"), "Value", "10");

  await button(page, "Or another group").click();
  await pick(group(page, "validation rule 3"), "Attribute", "Order Header › Customer");
  await button(page, "Save").click();
  await expect(picker(group(page, "validation rule 3"), "Value")).toHaveAccessibleDescription(
    /Enter a value/,
  );

  await pick(group(page, "validation rule 3"), "Value", "Oxbow Milling");
  await save(page);
  await reload(page);

  await expect(page.getByText("Holds when")).toHaveCount(1);
  await expect(region(page, "Validation Rules")).toContainText(
    "(Line Category is Return and Quantity is one of (5, 10)) or Order Header › Customer is Oxbow Milling",
  );
});

test("a function is written, test-run and used, and then cannot be deleted", async ({ page }) => {
  await visit(page, "/functions?view=sequences");
  await button(page, "New sequence").click();
  await input(page, "Name").fill("Purchase orders");
  await input(page, "Next Number").fill("500");
  await save(page);

  await page.getByRole("radio", { name: "Functions" }).click();
  await button(page, "New function").click();
  await input(page, "Name").fill("Numbered PO");
  await pick(page, "Entity", "Order Header");
  await page
    .getByRole("textbox", { name: "Body" })
    .fill('log("drawing");\nreturn record.CUSTOMER + "-" + nextval("PURCHASE_ORDERS");');

  await button(page, "Run").click();
  await expect(region(page, "Test run")).toContainText(
    "Line 2: record.CUSTOMER is not among the attributes",
  );

  await pick(page, "Reads", "Customer");
  await pick(region(page, "Test run"), "Customer", "Oxbow Milling");
  await button(page, "Run").click();
  await expect(region(page, "Test run")).toContainText('Returned "OXBOW-500"drawing');
  await save(page);

  await visit(page, "/rules?entity=HEADER&attribute=SHIPPING_INSTRUCTIONS");
  await button(page, "New rule").click();
  await pick(page, "Source Type", "Function (PL/SQL API)");
  await pick(page, "Function", "Numbered PO");
  await save(page);
  await expect(trialResult(page)).toContainText("HARBOR-500");

  await visit(page, "/functions?selected=NUMBERED_PO");
  await button(page, "Delete").click();
  await expect(dialog(page)).toContainText("Order Header › Shipping Instructions");
  await expect(button(dialog(page), "Delete")).toHaveCount(0);
  await closeDialog(page);

  await page.getByRole("radio", { name: "Sequences" }).click();
  await chooseFromMenu(page, "Actions for Purchase orders", "Delete");
  await expect(dialog(page)).toContainText("Numbered PO");
});

test("the editor suggests the codes that fit where the cursor is", async ({ page }) => {
  await visit(page, "/functions?new=1");
  await page.getByRole("textbox", { name: "Body" }).pressSequentially('return profile("ASO_Q');

  await expect(page.getByRole("option").first()).toHaveText("ASO_QUOTE_DURATIONQuote Duration");
});

test("a function that runs away is stopped, and the server goes on", async ({ page }) => {
  await visit(page, "/functions?new=1");
  const body = page.getByRole("textbox", { name: "Body" });

  for (const [code, outcome] of [
    ["for (;;) {}", "stopped after 500 ms"],
    ["return new ArrayBuffer(64e6).byteLength", "out of memory"],
    ["return 6 * 7", "Returned 42"],
  ]) {
    await body.fill(code);
    await button(page, "Run").click();
    await expect(region(page, "Test run")).toContainText(outcome);
  }
});

test("a profile option is made with values at two levels, and deleted", async ({ page }) => {
  await visit(page, "/profiles");
  await button(page, "New profile option").click();
  await input(page, "Name").fill("Home Warehouse");
  await pick(page, "Type", "Record");
  await pick(page, "Object", "Warehouse");
  await pick(group(page, "value 1"), "Value", "Columbus Plant");

  await button(page, "Add value").click();
  await pick(group(page, "value 2"), "For", "Mateo Velarde");
  await pick(group(page, "value 2"), "Value", "Reno Distribution");
  await save(page);
  await expect(region(page, "Options")).toContainText(
    "Columbus Plant for the site; Reno Distribution for Mateo Velarde",
  );

  await button(page, "Delete").click();
  await button(dialog(page), "Delete").click();
  await expectNotLive(page, 0);
});

test("one attribute is generated, with what it takes along", async ({ page }) => {
  await visit(page, "/conditions?entity=HEADER&selected=RELEASE_ORDER");
  await input(page, "Enabled").uncheck();
  await save(page);
  await visit(page, "/attributes?entity=LINE");
  await enter(page, "Defaulting Sequence of FOB", "5");
  await expectNotLive(page, 2);

  await page.getByRole("link", { name: "Review and generate", exact: true }).click();
  await pick(page, "Part", "Order Header");
  await pick(page, "Attribute", "Price List");
  await expect(region(page, "Taken along")).toContainText(
    /Release Order.*Also affects.*Order Header › Warehouse/,
  );
  await expect(region(page, "Staying in the draft")).toContainText("Order Line › FOB");

  await page.getByLabel("Note for the log").fill("No more releases");
  await button(page, "Generate 1 change").click();
  await expectNotLive(page, 1);
  await expect(region(page, "Generation log")).toContainText(
    "Order Header › Price List · No more releases",
  );
});

test("Ctrl-K jumps to an attribute's rules by keyboard alone", async ({ page }) => {
  await visit(page, "/");
  await page.keyboard.press("Control+k");
  await page.keyboard.type("order line warehouse");
  await expect(page.getByRole("option")).toHaveText(["Order Line › Warehouse"]);
  await page.keyboard.press("Enter");

  await expect(picker(page, "Entity")).toHaveText("Order Line");
  await expect(picker(page, "Attribute")).toHaveText("Warehouse");
});
