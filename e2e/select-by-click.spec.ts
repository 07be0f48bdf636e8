import { closeDialog, dialog, eachView, goTo, pick, ready, visit } from "./support/analyst";
import { builtPaths } from "./support/built-app";
import { expect, test } from "./support/test";

const chosenTabs = (page) =>
  page.getByRole("main").getByRole("radio", { checked: true }).allTextContents();

/** Clicks a row that is not selected, in the list beside an editor. Says whether there was one. */
async function selectAnother(page) {
  const rows = page.locator("main ul:has(> li > button[aria-current]) > li > button");
  if ((await rows.count()) < 2) return false;

  const tabs = await chosenTabs(page);
  const row = (await rows.last().getAttribute("aria-current")) ? rows.first() : rows.last();
  const name = await row.textContent();

  await row.click();
  await expect(rows.and(page.locator("[aria-current]"))).toHaveText(name);
  await ready(page);
  expect(await chosenTabs(page)).toEqual(tabs);

  return true;
}

/** Clicks the last row of a table, which selects it or opens its dialog. */
async function openTableRow(page) {
  const row = page
    .locator("main tbody td:first-child > button:not([role], [aria-haspopup], [aria-expanded])")
    .last();
  if ((await row.count()) === 0) return false;

  const [tabs, address] = [await chosenTabs(page), page.url()];
  await row.click();
  await expect
    .poll(async () => page.url() !== address || (await dialog(page).isVisible()))
    .toBe(true);

  if (await dialog(page).isVisible()) await closeDialog(page);
  await ready(page);
  expect(await chosenTabs(page)).toEqual(tabs);

  return true;
}

test(
  "on every tab of every screen, a click selects a row and stays on the tab",
  { tag: "@sweep" },
  async ({ page }) => {
    test.slow();
    const clicked = [];

    for (const path of builtPaths("page").filter((each) => each !== "/sign-in")) {
      await eachView(page, path, async () => {
        if ((await chosenTabs(page)).length === 0) return;

        const found = [await selectAnother(page), await openTableRow(page)];
        if (found.includes(true)) clicked.push([path, ...(await chosenTabs(page))].join(" "));
      });
    }

    expect(clicked).toEqual(
      expect.arrayContaining([
        "/availability/supply Stock",
        "/data Records",
        "/data Dictionary Objects and Fields",
        "/functions Functions",
        "/pricing/contexts Contexts",
        "/pricing/contexts Value Sets",
        expect.stringContaining("/pricing/modifiers"),
        expect.stringContaining("/scenarios"),
      ]),
    );
  },
);

test("the dictionary can be used by mouse", async ({ page }) => {
  await visit(page, "/");
  await goTo(page, "Data");
  await page.getByRole("radio", { name: "Dictionary" }).click();
  await page.getByRole("radio", { name: "Entities and Attributes" }).click();
  await page.getByRole("button", { name: /^Order Line/ }).click();

  await expect(page.getByRole("row", { name: /Return Reason/ })).toBeVisible();
  expect(await chosenTabs(page)).toEqual(["Dictionary", "Entities and Attributes"]);
});

test("choosing another entity stays on the dependency graph", async ({ page }) => {
  await visit(page, "/dependencies?view=graph");
  await pick(page, "Entity", "Quote Line");

  await expect(page).toHaveURL(/entity=QUOTE_LINE/);
  await expect(page.getByRole("radio", { name: "Graph" })).toBeChecked();
});
