import { spawnSync } from "node:child_process";
import path from "node:path";
import {
  button,
  chooseFromMenu,
  closeDialog,
  dialog,
  enter,
  expectNotLive,
  goTo,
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

function orderwright(server, ...words) {
  const { status, stdout } = spawnSync(
    process.execPath,
    [path.resolve("dist/cli.js"), ...words, "--data", "data"],
    { cwd: server.directory, encoding: "utf8" },
  );
  return { status, stdout };
}

const openTab = (page, name) => page.getByRole("radio", { name, exact: true }).click();

test(
  "a harmful change meets a finding, a failing scenario and its impact, goes live, and is taken back",
  { tag: "@sweep" },
  async ({ page, server }) => {
    test.slow();

    await test.step("put a constant above every other price list rule", async () => {
      await visit(page, "/rules?entity=HEADER&attribute=PRICE_LIST");
      await button(page, "New rule").click();
      await pick(page, "Defaulting Condition", "Always");
      await input(page, "Precedence").fill("1");
      await pick(page, "Source Type", "Constant Value");
      await pick(page, "Value", "Contract Pricing");
      await save(page);

      await expect(
        page.getByText(/The rule Always \(precedence 50\) is never reached/),
      ).toBeVisible();
      await goTo(page, "Home");
      await expect(region(page, "Findings in the draft")).toContainText(
        "Always (precedence 1) comes first",
      );
    });

    await test.step("a scenario fails, with its trace", async () => {
      await goTo(page, "Scenarios");
      await page
        .getByRole("button", { name: "The price list is found on the customer Fails" })
        .click();

      await expect(page.getByRole("table", { name: "Values" })).toContainText(
        "Price ListWholesale 2027Contract PricingFails",
      );
      await expect(region(page, "Why Price List is Contract Pricing")).toContainText(
        "Constant Value",
      );
      expect(orderwright(server, "test")).toMatchObject({
        status: 1,
        stdout: expect.stringContaining("expected Wholesale 2027, got Contract Pricing"),
      });
      expect(orderwright(server, "generate").status).toBe(1);
    });

    await test.step("the impact, down to one order", async () => {
      await goTo(page, "Review and Generate");
      await page.getByRole("link", { name: "See what it does to past orders" }).click();
      await button(page, "Replay").click();
      await expect(page.getByRole("progressbar")).toBeVisible();
      await button(page, "Cancel").click();
      await expect(page.getByText("The last run was cancelled.")).toBeVisible();

      await button(page, "Replay").click();
      await expect(page.getByRole("status", { name: "Impact" })).toHaveText(
        /^\d+ of 314 documents change: Price List on \d+, .*USD total down/,
        { timeout: 120_000 },
      );
      await expect(page.getByRole("table", { name: "What changes" })).toContainText(
        "The rule Order Header › Price List, Precedence 1, Always",
      );

      await button(page, "Harbor Tools order").click();
      await expect(dialog(page).getByRole("row", { name: /^Price List/ })).toContainText(
        "Wholesale 2027Contract Pricing",
      );
      await closeDialog(page);
    });

    await test.step("generate regardless, which takes a reason", async () => {
      await openTab(page, "Review");
      await button(page, "Generate 1 change").click();
      await expect(
        page.getByText(/scenarios fail: .* say why this should go live regardless/),
      ).toBeVisible();

      await input(page, "Reason to go live with failing scenarios").fill("Sales asked for it");
      await button(page, "Generate 1 change").click();
      await expectNotLive(page, 0);
      await expect(region(page, "Generation log")).toContainText(
        "Generated regardless: Sales asked for it",
      );
    });

    await test.step("restore the release before, and discard the change", async () => {
      await region(page, "Generation log").getByText("Release 1", { exact: true }).click();
      await button(page, "Restore release 1").click();
      await button(dialog(page), "Restore").click();
      await expectNotLive(page, 1);

      await button(page, "Discard the change to Order Header › Price List").click();
      await button(dialog(page), "Discard").click();
      await expect(page.getByText("All live in release 3")).toBeVisible();

      await openTab(page, "Compare Releases");
      await expect(region(page, "From release 2 to release 3")).toContainText(
        "DeletedOrder Header › Price List",
      );

      await openTab(page, "Audit Log");
      await input(page, "Search").fill("discarded");
      await expect(page.getByRole("row")).toHaveCount(2);

      const header = await openSample(page, "Harbor Tools order", "?setup=live");
      await expect(picker(header, "Price List")).toHaveText("Wholesale 2027");
    });
  },
);

test("a preview is saved as a scenario, which fails on a change and is accepted", async ({
  page,
}) => {
  const header = await openSample(page, "Harbor Tools order");
  await enter(header, "Customer PO", "PO-1");
  await ready(page);

  await chooseFromMenu(page, "Sample actions", "Save as a scenario");
  await input(dialog(page), "Name").fill("Harbor pays freight its way");
  await input(dialog(page), "FOB: Destination").check();
  await save(dialog(page));

  await visit(page, "/rules?entity=HEADER&attribute=FOB");
  await page.getByRole("switch").last().click();
  await expectNotLive(page, 1);

  await goTo(page, "Scenarios");
  await expect(page.getByRole("list", { name: "Steps" })).toContainText("Set Customer PO to PO-1");
  await button(page, "Accept the new values").click();
  await expect(region(page, "All 12 pass on the draft")).toBeVisible();
});

test("on a new database check, test and generate exit with 0", ({ server }) => {
  const results = ["check", "test", "generate"].map((name) => orderwright(server, name, "--json"));

  expect(results.map(({ status, stdout }) => [status, JSON.parse(stdout).ok])).toEqual(
    Array(3).fill([0, true]),
  );
  expect(orderwright(server, "check", "--strict")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("0 errors, 0 warnings"),
  });
});
