import { readFileSync } from "node:fs";
import { expectAccessible } from "./support/accessible";
import {
  button,
  chooseFromMenu,
  dialog,
  expectNotLive,
  goTo,
  input,
  pick,
  picker,
  ready,
  region,
  save,
  tab,
  visit,
} from "./support/analyst";
import { expect, test } from "./support/test";

// Ordinary requests, each met by clicks from Home.

test.use({ allHeaderFields: false, permissions: ["clipboard-read", "clipboard-write"] });
test.beforeEach(({ page }) => visit(page, "/"));

test("Net 45 is found, its uses are told, and Net 60 takes its place", async ({ page }) => {
  await page.keyboard.press("Control+k");
  await page.keyboard.type("Net 45");
  await page
    .getByRole("option", { name: /^Net 45/ })
    .first()
    .click();

  await expect(region(page, "By other records")).toContainText("Quillon Aerospace");
  await input(dialog(page), "Active").uncheck();
  await expect(dialog(page)).toContainText("Replace it first");

  await button(page, "Replace with…").click();
  const replacing = page.getByRole("dialog", { name: "Replace Net 45" });
  await pick(replacing, "Replace with", "Net 60");
  await expect(replacing).toContainText("Records that change at once");
  await expectAccessible(page);
  await button(replacing, "Replace").click();
  await expect(region(page, "By other records")).toHaveCount(0);
  await save(dialog(page));

  await goTo(page, "Review and Generate");
  await tab(page, "Audit Log").click();

  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Export" }).click();
  expect(readFileSync(await (await download).path(), "utf8")).toMatch(
    /1 Customer record,Net 45,Net 60/,
  );
});

test("a list goes up by 3% from next month, and only an urgent fix is generated", async ({
  page,
}) => {
  await goTo(page, "Price Lists");
  await button(page, "Change prices").click();
  await input(dialog(page), "Raise by").fill("3");
  await expect(dialog(page)).toContainText(/old prices end on/);
  await expectAccessible(page);
  await button(dialog(page), "Change prices").click();
  await expect(dialog(page)).toHaveCount(0);

  await goTo(page, "Defaulting Rules");
  await page
    .getByRole("switch", { name: /^Enable/ })
    .first()
    .click();
  await expect(page.getByRole("list", { name: "Rules" })).toContainText("Not live");

  await goTo(page, "Review and Generate");
  await page.getByRole("checkbox", { name: /^Generate the rule/ }).check();
  await expect(page.getByRole("button", { name: /^Generate 1 change/ })).toBeVisible();
  await ready(page);

  const reason = input(page, "Reason to go live with failing scenarios");
  if (await reason.isVisible()) await reason.fill("Urgent");
  await page.getByRole("button", { name: /^Generate 1 change/ }).click();
  await expectNotLive(page, 1);

  await tab(page, "Rule Book").click();
  await expect(picker(page, "Rules of")).toHaveText("Release 2 (live)");
  await pick(page, "Entity", "Order Header");
  await expect(page.getByRole("heading", { name: "Payment Terms" })).toHaveCount(1);
});

test(
  "a quote is typed, sent to a colleague as a link, and printed",
  { tag: "@sweep" },
  async ({ page, browser }) => {
    await goTo(page, "Preview");
    await expect(page.getByRole("row", { name: "line 1", exact: true })).toBeInViewport();

    await picker(page, "Customer Name").focus();
    await page.keyboard.type("Quillon");
    await expect(page.getByRole("option")).toHaveCount(1);
    await page.keyboard.press("Enter");
    await expect(picker(page, "Contact Name")).toHaveText("Imre Castellan");

    const lines = page.getByRole("row", { name: /^line \d+$/ });
    const count = await lines.count();
    await input(lines.last(), "Quantity").fill("17");
    await page.keyboard.press("Enter");
    await expect(lines).toHaveCount(count + 1);
    await button(page, `Remove line ${count + 1}`).click();
    await expect(lines).toHaveCount(count);

    await chooseFromMenu(page, "Sample actions", "Copy link");
    const colleague = await browser.newPage();
    await colleague.goto(await page.evaluate(() => navigator.clipboard.readText()));
    await expect(picker(colleague, "Customer Name")).toHaveText("Quillon Aerospace");
    await expect(input(colleague, "Quantity").last()).toHaveValue("17");
    await colleague.close();

    await page.emulateMedia({ media: "print" });
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    await expect(page.getByRole("table", { name: "Printed lines" })).toContainText("17");
    await expect(page.getByRole("navigation")).toBeHidden();
  },
);
