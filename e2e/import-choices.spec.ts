import { readFileSync } from "node:fs";
import { expectAccessible } from "./support/accessible";
import { button, dialog, input, pick, picker, visit } from "./support/analyst";
import { choose, confirm } from "./support/importing";
import { expect, test } from "./support/test";

test.use({ empty: true });

test(
  "a file brings its object and fields, leaves a row out, and the next takes one click",
  { tag: "@sweep" },
  async ({ page }) => {
    const headings = "Key,RegionID,OpeningDate";

    await visit(page, "/data?view=import");
    await choose(page, "Shop.csv", headings, "1,7,2020-03-01", "2,7,soon", "3,8,31.02.2020");
    await button(page, "New object").click();
    await button(dialog(page), "Add").click();

    await button(page, "New field for RegionID").click();
    await expect(picker(dialog(page), "Object")).toHaveText("Region");
    await expectAccessible(page);
    await button(dialog(page), "Add").click();

    await button(page, "New field for OpeningDate").click();
    await pick(dialog(page), "Type", "Date");
    await button(dialog(page), "Add").click();
    await page.getByLabel(/^Create the missing \d Region record/).check();

    await button(page, "Explain the values of OpeningDate").click();
    await page.getByRole("group", { name: "soon" }).getByLabel("Empty").check();
    await expectAccessible(page);
    await button(dialog(page), "Apply").click();

    await page.getByLabel("Leave the refused rows out").check();
    await expect(page.getByRole("radio", { name: "Added 2" })).toBeVisible();
    await expectAccessible(page);
    await confirm(page);

    const download = page.waitForEvent("download");
    await button(page, "Download the refused rows").click();
    expect(readFileSync(await (await download).path(), "utf8")).toMatch(
      /\n3,8,31.02.2020,.*not a date/,
    );

    await choose(page, "more.csv", headings, "4,9,soon");
    await expect(button(page, "Start afresh")).toBeVisible();
    await confirm(page);
  },
);

test("a column that the file lacks gets one value, until the analyst starts afresh", async ({
  page,
}) => {
  await visit(page, "/data?view=import&as=currency-rates");
  await choose(page, "rates.csv", "To,Date,Rate", "EUR,2031-01-01,0.9");

  await input(page, "From for all rows").fill("USD");
  await expectAccessible(page);
  await button(page, "Use").click();
  await confirm(page);

  await choose(page, "rates.csv", "To,Date,Rate", "EUR,2031-02-01,0.8");
  await expect(page.getByText("In all rows, From is USD.")).toBeVisible();
  await button(page, "Start afresh").click();
  await expect(page.getByText("The file has no column for From.")).toBeVisible();
});
