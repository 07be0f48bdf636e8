import {
  button,
  dialog,
  enter,
  expectNotLive,
  goTo,
  group,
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

const line = (page) => page.getByRole("row", { name: "line 1", exact: true });
const checklist = (page) => region(page, "Mapping checklist");

test(
  "a new attribute is mapped, qualifies a modifier, and changes a price once it is built",
  { tag: "@sweep" },
  async ({ page }) => {
    test.slow();

    await test.step("put the item on the Corporate list at 1900", async () => {
      await visit(page, "/pricing/lists");
      await button(page, "AS54999 Alder Workstation").click();
      await input(dialog(page), "Price in USD").fill("1900");
      await save(dialog(page));
      await expect(page.getByRole("row", { name: /AS54999/ })).toContainText("1,900.00");
    });

    await test.step("make a modifier", async () => {
      await goTo(page, "Modifiers");
      await button(page, "New modifier").click();
      await input(dialog(page), "Name").fill("Western offer");
      await pick(dialog(page), "Product Attribute", "Item › Number");
      await pick(dialog(page), "Product", "AS54999 Alder Workstation");
      await input(dialog(page), "Percent").fill("10");
      await save(dialog(page));
    });

    await test.step("make a qualifier attribute", async () => {
      await goTo(page, "Contexts and Attributes");
      await page.getByRole("button", { name: /^Order Seeded/ }).click();
      await button(page, "New attribute").click();
      await input(dialog(page), "Name").fill("Salesperson");
      await pick(dialog(page), "Value Set", "Salespeople");
      await save(dialog(page));
    });

    await test.step("link and map it", async () => {
      await page.getByRole("link", { name: "Link it: Salesperson" }).click();
      await expect(group(page, "Line Level")).toContainText("Not used, as the level is Order.");
      await expect(checklist(page)).toContainText("Not met: It has no mapping rule");

      await button(page, "Add mapping rule").click();
      await enter(page, "Or paste an Oracle User Value String", "OE_ORDER_PUB.G_HDR.salesrep_id");
      await expect(picker(group(page, "Header Level"), "Attribute")).toHaveText("Salesperson");
      await expect(trialResult(page)).toContainText("Dara Okonkwo");
      await expect(checklist(page)).toContainText("no enabled mapping rule for ASO");

      await page.getByRole("radio", { name: /^ASO/ }).click();
      await button(page, "Same as ONT").click();
      await save(page);
      await expect(checklist(page)).toContainText(
        "Not met: No active price list, modifier or limit uses it",
      );
    });

    await test.step("attach it as a qualifier", async () => {
      await goTo(page, "Modifiers");
      await button(page, "Western offer").click();
      await button(dialog(page), "Add a qualifier").click();
      await pick(group(page, "qualifier 1"), "Attribute", "Order › Salesperson");
      await pick(group(page, "qualifier 1"), "Value", "Mateo Velarde");
      await save(dialog(page));
    });

    await test.step("enter an order: the draft applies it, and live says why it does not", async () => {
      const header = await openSample(page, "Blank order");
      await pick(header, "Customer", "Quillon Aerospace");
      await button(page, "Add line").click();
      await pick(line(page), "Item", "AS54999 Alder Workstation");
      await expect(line(page)).toContainText(
        /1,900\.00−190\.001,710\.00was no priceLive gives: 1,850\.00/,
      );

      await page.getByRole("radio", { name: "Live" }).click();
      await expect(
        page.getByText(
          "Western offer applies in the draft, but not live. It is only in the draft. Generate to build it",
        ),
      ).toBeVisible();

      await visit(page, "/pricing/links?selected=ORDER.SALESPERSON");
      await expect(checklist(page)).toContainText("Not met: It is not built as it stands.");
    });

    await test.step("build", async () => {
      await page.getByRole("link", { name: "Build Attribute Mapping Rules" }).click();
      await button(page, "Generate 4 changes").click();
      await expectNotLive(page, 0);
      await expect(region(page, "Generation log")).toContainText("Built attribute mapping rules");

      await visit(page, "/pricing/links?selected=ORDER.SALESPERSON");
      await expect(checklist(page)).toContainText("It is built, and live.");
    });

    await test.step("see the price change, and find the attribute in the Request Viewer", async () => {
      await visit(page, "/preview?blank=ORDER&setup=live");
      await button(line(page), "−190.00").click();
      await expect(
        page.getByRole("list", { name: "Price waterfall" }).getByRole("listitem"),
      ).toContainText(["1,900.00", "Western offer", "1,710.00"]);

      await page.getByRole("link", { name: "Open in the Request Viewer" }).click();
      await page.getByRole("radio", { name: "Attributes" }).click();
      await expect(page.getByRole("row", { name: /Order › Salesperson/ })).toContainText(
        "Mateo VelardeAttribute Mapping, order level: Salesperson.",
      );
    });
  },
);

test("each item of the checklist is named when it is not met", async ({ page }) => {
  await visit(page, "/pricing/links?selected=CUSTOMER.CLASS");
  await expect(checklist(page)).not.toContainText("Not met");

  await input(page, "Attribute Mapping Enabled").uncheck();
  await expect(checklist(page)).toContainText("Not met: Attribute Mapping Enabled is off.");

  for (const type of [/^ONT/, /^ASO/]) {
    await page.getByRole("radio", { name: type }).click();
    await expect(page.getByRole("radio", { name: type })).toBeChecked();
    await input(group(page, "Header Level"), "Enabled").uncheck();
  }
  await expect(checklist(page)).toContainText("Not met: Its mapping rule is not enabled.");

  await pick(page, "Level", "Line");
  await expect(checklist(page)).toContainText("Not met: It has no mapping rule at its level.");

  await pick(page, "Attribute Mapping Method", "User Entered");
  await expect(checklist(page)).toContainText(
    "Not met: The method is User Entered, which the build never maps.",
  );
});

test("a seeded source stays beside the user's, and Restore Defaults brings it back", async ({
  page,
}) => {
  await visit(page, "/pricing/links?selected=CUSTOMER.CLASS");
  const header = group(page, "Header Level");
  await expect(button(header, "Restore Defaults")).toBeDisabled();

  await pick(header, "User Source Type", "Constant Value");
  await pick(header, "Value", "Enterprise");
  await save(page);
  await expect(header).toContainText("Seeded Value StringCustomer › Class");
  await expect(trialResult(page)).toContainText("Enterprise");

  await button(header, "Restore Defaults").click();
  await save(page);
  await expectNotLive(page, 0);
});

test("Show Linked Contexts hides those that are not assigned to the transaction entity", async ({
  page,
}) => {
  await visit(page, "/pricing/links");
  await pick(page, "Pricing Transaction Entity", "Logistics");
  await expect(page.getByRole("button", { name: "Terms No linked attributes" })).toBeVisible();

  await input(page, "Show Linked Contexts").click();
  await expect(page.getByText("No contexts to show")).toBeVisible();
});
