import { expectAccessible } from "./support/accessible";
import { goTo, input, openSample, pick, picker, ready, region, visit } from "./support/analyst";
import { followFirstHour } from "./support/first-hour";
import { expect, test } from "./support/test";

test.describe("as a newcomer sees it", () => {
  test.use({ allHeaderFields: false });

  test("the tutorial works as it is written", async ({ page, server }) => {
    test.slow();
    await followFirstHour(page, server);
  });
});

test("Help opens the screen's part of the manual, with its pictures and links", async ({
  page,
}) => {
  await visit(page, "/pricing/requests");

  const opened = page.context().waitForEvent("page");
  await page.getByRole("link", { name: "Help" }).click();
  const manual = await opened;

  await expect(manual.getByRole("heading", { name: "Request Viewer" })).toBeInViewport();
  await expect(manual.getByRole("img", { name: /waterfall/ })).toHaveJSProperty(
    "naturalWidth",
    1440,
  );
  await ready(manual);
  await expectAccessible(manual);

  await manual.getByRole("link", { name: "All pages of the manual" }).click();
  await manual.getByRole("link", { name: "Your first hour" }).first().click();

  const download = manual.waitForEvent("download");
  await manual.getByRole("link", { name: "orders.csv" }).click();
  expect((await download).suggestedFilename()).toBe("orders.csv");
});

test("on a small laptop, publishing is in sight and pages open at their top", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const sidebar = page.getByRole("navigation");

  for (const path of ["/reference", "/changes", "/pricing/links"]) {
    await visit(page, path);

    await expect(sidebar.getByRole("link", { name: "Review and Generate" })).toBeInViewport({
      ratio: 1,
    });
    await expect(sidebar.locator("[aria-current]")).toBeInViewport();
    expect(await page.evaluate(() => scrollY), path).toBe(0);
  }

  await expect(region(page, "Mapping checklist")).toBeVisible();

  await goTo(page, "Inquiry");
  await expect(region(page, "Answer")).toContainText("RK42000");
});

test("the chosen entity is kept through a screen that has none", async ({ page }) => {
  await visit(page, "/rules?entity=HEADER");
  await pick(page, "Entity", "Order Line");
  await expect(picker(page, "Entity")).toHaveText("Order Line");

  await goTo(page, "Functions");
  await goTo(page, "Dependencies");
  await expect(picker(page, "Entity")).toHaveText("Order Line");
});

test("a date field reads like every other date, until it is edited", async ({ page }) => {
  await openSample(page, "Harbor Tools quote");

  const [field, written] = [
    input(page, "As of"),
    page.getByText("1 Feb 2028", { exact: true }).first(),
  ];

  await field.fill("2028-02-01");
  await expect(written).toBeHidden();

  await field.blur();
  await expect(written).toBeVisible();
});
