import {
  button,
  chooseFromMenu,
  dialog,
  expectNotLive,
  openSample,
  pick,
  picker,
  save,
  visit,
} from "./support/analyst";
import { expect, test } from "./support/test";

test("a switch changes what moves in the preview", async ({ page }) => {
  await visit(page, "/dependencies?entity=QUOTE_HEADER");
  await page.getByRole("switch", { name: "Address → Contact Name", exact: true }).click();
  await expectNotLive(page, 1);

  const header = await openSample(page, "Harbor Tools quote");
  await pick(header, "Customer Name", "Veldhoek Logistiek");
  await expect(picker(header, "Contact Name")).toHaveText("Nell Ashgrove");
  await expect(header).toContainText("Live gives: Fenna Roosdaal");
});

test("a circle is refused by name, from the form and from a switch", async ({ page }) => {
  const circle = "Currency → Order Type → Price List → Currency";

  await visit(page, "/dependencies?entity=QUOTE_HEADER&attribute=ORDER_TYPE");
  await button(page, "New dependency").click();
  await pick(dialog(page), "Trigger Attribute", "Currency");
  await button(page, "Save").click();
  await expect(picker(page, "Dependent Attribute")).toHaveAccessibleDescription(new RegExp(circle));

  await dialog(page).getByLabel("Dependency Enabled").uncheck();
  await save(page);

  const pair = page.getByRole("switch", { name: "Currency → Order Type" });
  await pair.click();
  await expect(page.getByText(circle)).toBeVisible();
  await expect(pair).not.toBeChecked();

  await chooseFromMenu(page, "Actions for Currency → Order Type", "Delete");
  await button(dialog(page), "Delete").click();
  await expectNotLive(page, 0);
});

test("the graph narrows to the chains through an attribute", async ({ page }) => {
  await visit(page, "/dependencies?entity=QUOTE_HEADER");
  await page.getByRole("radio", { name: "Graph" }).click();
  await button(page, "Primary Salesgroup").click();

  const boxes = page.locator(".react-flow__node");
  await expect(boxes).toHaveCount(4);
  expect((await boxes.allTextContents()).sort()).toEqual([
    "Customer Name",
    "Operating Unit",
    "Primary Salesgroup",
    "Primary Salesperson",
  ]);
  await expect(picker(page, "Attribute")).toHaveText("Primary Salesgroup");
});
