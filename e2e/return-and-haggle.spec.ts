import {
  button,
  dialog,
  enter,
  goTo,
  group,
  input,
  openSample,
  pick,
  picker,
  ready,
  region,
  save,
  visit,
} from "./support/analyst";
import { expect, test } from "./support/test";

const line = (page, number) => page.getByRole("row", { name: `line ${number}`, exact: true });

async function openLine(page, number) {
  await button(page, `All fields of line ${number}`).click();
  return page.getByRole("row", { name: `All fields of line ${number}` });
}

test("a price by hand and a return show in the preview, and alike in the Request Viewer", async ({
  page,
}) => {
  await openSample(page, "Bramblewick card order");

  const first = await openLine(page, 1);
  await enter(first, "Price by Hand", "1400");
  await expect(line(page, 1)).toContainText("By hand");
  await expect(first.getByRole("listitem")).toContainText([
    "List price",
    "The rules would give",
    /Selling price, by hand\s*1,400.00/,
  ]);

  const second = await openLine(page, 2);
  await pick(second, "Line Type", "Return for Credit");
  await expect(line(page, 2)).toContainText("−240.00");
  await enter(second, "Original Quantity", "10");
  await expect(line(page, 2)).toContainText("−210.00");

  const total = await group(page, "Totals").getByRole("definition").last().innerText();
  await page.getByRole("link", { name: "Open in the Request Viewer" }).click();

  await expect(page.getByLabel("Controls")).toContainText(`${total} USD, including`);
  await expect(region(page, "Requests").getByRole("listitem").first()).toContainText(total);
});

test("an amount off the order is set up, given a currency by its check, and spread", async ({
  page,
}) => {
  await visit(page, "/");
  await goTo(page, "Modifiers");
  await ready(page);

  await button(page, "New modifier").click();
  const form = dialog(page);
  await input(form, "Name").fill("Welcome");
  await pick(form, "Level", "Group of lines");
  await pick(form, "Method", "Lump sum");
  await expect(picker(form, "Given")).toHaveText("Once for the group");

  await pick(form, "Level", "Order");
  await input(form, "Lump sum").fill("100");
  await button(form, "Add a qualifier").click();
  await pick(form, "Attribute", "Volume › Net Order Amount");
  await pick(form, "Operator", "is greater than");
  await input(form, "Value").fill("1000");
  await save(form);

  await button(page, "Apply in USD only").click();
  await expect(page.getByRole("row", { name: "Welcome" })).toContainText("in USD only");

  await openSample(page, "Bramblewick card order");
  await expect(await openLine(page, 2)).toContainText("Discount of 100 in all");
  await expect(group(page, "Totals")).toContainText(/Adjustments\s*−200.00/);
});
