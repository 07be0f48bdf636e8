import {
  askWhy,
  button,
  input,
  save,
  openSample,
  pick,
  ready,
  trialResult,
  visit,
} from "./support/analyst";
import { followFirstHour } from "./support/first-hour";
import { expect, test } from "./support/test";

// Not a test: `npm run screenshots` runs this file to take the pictures in the docs.

async function capture(page, name) {
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
  await page.screenshot({
    path: `docs/images/${name}.png`,
    animations: "disabled",
    style: "[data-sonner-toaster] { display: none }",
  });
}

test("rules", async ({ page }) => {
  await visit(page, "/rules?entity=HEADER&attribute=PRICE_LIST");
  await expect(trialResult(page)).toBeVisible();
  await capture(page, "rules");
});

test("preview", async ({ page }) => {
  const header = await openSample(page, "Harbor Tools quote");
  await pick(header, "Customer Name", "Veldhoek Logistiek");
  await ready(page);

  await expect(
    (await askWhy(header, "Price List")).getByRole("link", { name: "Always" }),
  ).toBeVisible();
  await button(page, "Pin").blur();
  await capture(page, "preview");
});

test("linking", async ({ page }) => {
  await visit(page, "/pricing/links?selected=CUSTOMER.CLASS");
  await expect(trialResult(page)).toBeVisible();
  await capture(page, "linking");
});

test("request", async ({ page }) => {
  await openSample(page, "Harbor Tools quote");
  await visit(page, "/pricing/requests");
  await expect(page.getByRole("list", { name: "Price waterfall" })).toBeVisible();
  await capture(page, "request");
});

test("inquiry", async ({ page }) => {
  await visit(page, "/availability");
  await pick(page, "Start from an example", "Made from bought parts");
  await expect(page.getByRole("list", { name: "Pegging" })).toBeVisible();
  await page.setViewportSize({ width: 1440, height: 1200 });
  await capture(page, "inquiry");
});

test("import", async ({ page }) => {
  await visit(page, "/data?view=import");
  await page.locator("input[type=file]").setInputFiles("public/samples/ebs-listing.csv");
  await expect(button(page, "Import")).toBeEnabled();
  await capture(page, "import");
});

test("review", async ({ page }) => {
  await visit(page, "/rules?entity=HEADER&attribute=PRICE_LIST");
  await button(page, "New rule").click();
  await pick(page, "Defaulting Condition", "Always");
  await input(page, "Precedence").fill("45");
  await pick(page, "Source Type", "Constant Value");
  await pick(page, "Value", "Contract Pricing");
  await save(page);

  await visit(page, "/changes");
  await capture(page, "review");
});

test.describe("as a newcomer sees it", () => {
  test.use({ allHeaderFields: false });

  test("first hour", ({ page, server }) =>
    followFirstHour(page, server, (name) => capture(page, name)));
});
