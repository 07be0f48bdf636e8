import {
  button,
  expectNotLive,
  generate,
  goTo,
  input,
  openSample,
  pick,
  picker,
  region,
  save,
  trialResult,
  visit,
} from "./support/analyst";
import { expect, test } from "./support/test";

test("a rule goes from draft to live, and is still there after a restart", async ({
  page,
  server,
}) => {
  const rules = () => page.getByRole("list", { name: "Rules" }).getByRole("listitem");

  async function expectPriceList(setup, name) {
    const header = await openSample(page, "Harbor Tools order");
    await page.getByRole("radio", { name: setup }).click();
    await expect(picker(header, "Price List")).toHaveText(name);
  }

  await test.step("make a condition", async () => {
    await visit(page, "/attributes");
    await pick(page, "Application", "Order Management");
    await expect(picker(page, "Entity")).toHaveText("Order Header");
    await page.getByRole("link", { name: "Defaulting Condition Templates" }).click();

    await button(page, "New condition").click();
    await input(page, "Condition Name").fill("Distributors");
    await pick(page, "Attribute", "Customer › Class");
    await pick(page, "Value", "Distributor");
    await expect(page.getByText("Holds when Customer › Class is Distributor")).toBeVisible();
    await save(page);
    await expectNotLive(page, 1);
  });

  await test.step("copy the seeded rule, disable the original, change the sources", async () => {
    await goTo(page, "Defaulting Rules");
    await expect(trialResult(page)).toContainText("Wholesale 2027");

    await button(page, "Copy to change").click();
    await expect(input(page, "Disable the original")).toBeChecked();
    await pick(page, "Defaulting Condition", "Distributors");
    await button(page, "Remove source 4").click();
    await pick(page, "Value", "Contract Pricing");

    await expect(trialResult(page)).toContainText("Contract Pricing");
    await expect(trialResult(page)).toContainText("Live gives: Wholesale 2027");
    await expectNotLive(page, 1);

    await save(page);
    await expectNotLive(page, 3);
    await expect(rules()).toContainText([
      "Release Order",
      /Distributors.*Not live/,
      /Always.*Disabled/,
    ]);
  });

  await test.step("the draft changes, and live does not", async () => {
    await expectPriceList("Draft", "Contract Pricing");
    await expectPriceList("Live", "Wholesale 2027");
  });

  await test.step("generate", async () => {
    await generate(page, "Distributors now get contract prices");
    await expect(region(page, "Generation log")).toContainText(
      "Added the condition Order Header › Distributors.",
    );
    await expectPriceList("Live", "Contract Pricing");
  });

  await test.step("restart", async () => {
    await server.stop();
    await server.start();

    await expectPriceList("Live", "Contract Pricing");
    await expect(page.getByText("All live in release 2")).toBeVisible();
    await visit(page, "/rules?entity=HEADER&attribute=PRICE_LIST");
    await expect(rules()).toContainText(["Release Order", "Distributors", /Always.*Disabled/]);
  });
});
