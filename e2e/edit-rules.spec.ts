import {
  button,
  chooseFromMenu,
  dialog,
  expectNotLive,
  input,
  pick,
  picker,
  region,
  save,
  trialResult,
  visit,
} from "./support/analyst";
import { expect, test } from "./support/test";

const rows = (page, name) => page.getByRole("list", { name, exact: true }).getByRole("listitem");

async function startRule(page, entity, attribute) {
  await visit(page, `/rules?entity=${entity}&attribute=${attribute}`);
  await button(page, "New rule").click();
  await pick(page, "Defaulting Condition", "Always");
  return region(page, "New rule");
}

test(
  "each source type has its own editor, and Try it follows each",
  { tag: "@sweep" },
  async ({ page }) => {
    const editor = await startRule(page, "QUOTE_HEADER", "CURRENCY");

    const steps = [
      ["Constant Value", { Value: "Euro" }, "EuroA constant value"],
      [
        "Profile Option",
        { "Profile Option": "Default Currency" },
        "From the profile option Default Currency",
      ],
      ["Related Record", { Object: "Operating Unit" }, "From Operating Unit › Currency"],
      [
        "Function (PL/SQL API)",
        { Function: "Currency of the Price List" },
        "From the function Currency of the Price List",
      ],
      [
        "Dictionary Default (WAD)",
        { Object: "Sales Agreement Header" },
        "US DollarThe dictionary default",
      ],
    ];

    for (const [type, fields, result] of steps) {
      await pick(editor, "Source Type", type);
      for (const [label, option] of Object.entries(fields)) await pick(editor, label, option);
      await expect(trialResult(page)).toContainText(result);
    }
    await save(page);

    await startRule(page, "QUOTE_HEADER", "PRICING_DATE");
    await pick(editor, "Source Type", "Same Record");
    await pick(editor, "Attribute", "Expiration Date");
    await expect(trialResult(page)).toContainText("From Expiration Date");

    await pick(editor, "Source Type", "System Variable");
    await pick(editor, "Common choices", "End of this month");
    await expect(trialResult(page)).toContainText("From LAST_DAY(SYSDATE)");
  },
);

test("bad input gets a message at its field, and what was typed stays", async ({ page }) => {
  const editor = await startRule(page, "QUOTE_HEADER", "EXPIRATION_DATE");
  await pick(editor, "Source Type", "System Variable");
  await input(page, "Expression").fill("TODAY + 5");
  await input(page, "Precedence").fill("first");
  await button(page, "Save").click();

  await expect(input(page, "Precedence")).toHaveAccessibleDescription(
    "Enter a whole number from 0 to 99,999.",
  );
  await expect(input(page, "Precedence")).toHaveValue("first");
  await expect(input(page, "Precedence")).toBeFocused();

  await input(page, "Precedence").fill("50");
  await button(page, "Save").click();

  await expect(input(page, "Precedence")).toHaveAccessibleDescription(
    /Another enabled rule .* Use another number/,
  );
  await expect(input(page, "Expression")).toHaveAccessibleDescription(
    /TODAY is not a system variable. Use SYSDATE/,
  );
  await expect(input(page, "Expression")).toHaveValue("TODAY + 5");
  await expectNotLive(page, 0);
});

test("rules move by dragging and by keyboard", async ({ page }) => {
  await visit(page, "/rules?entity=HEADER&attribute=SHIPMENT_PRIORITY");
  await pick(page, "Sample", "Copperleaf copied order");
  await expect(trialResult(page)).toContainText("High");

  await button(page, "Reorder rule 2, Standard Order").press("ArrowUp");
  await expect(rows(page, "Rules")).toContainText([
    /^1 Standard Order/,
    /^2 Copied Order/,
    /^50 Always/,
  ]);
  await expect(button(page, "Reorder rule 1, Standard Order")).toBeFocused();
  await expect(trialResult(page)).toContainText("Live gives: High");

  const target = await rows(page, "Rules").nth(1).boundingBox();
  await button(page, "Reorder rule 1, Standard Order").hover();
  await page.mouse.down();
  await page.mouse.move(target.x + 20, target.y + target.height / 2, { steps: 8 });
  await page.mouse.up();

  await expect(rows(page, "Rules")).toContainText([
    /^1 Copied Order/,
    /^2 Standard Order/,
    /^50 Always/,
  ]);
  await expectNotLive(page, 0);
});

test("a source moves by keyboard, several places in a row", async ({ page }) => {
  await visit(page, "/rules?entity=HEADER&attribute=PRICE_LIST");
  await button(page, "Copy to change").click();
  await button(page, "Reorder source 4").focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");

  await expect(picker(rows(page, "Sources").nth(5), "Object")).toHaveText("Customer");
  await expect(trialResult(page)).toContainText("1998 USA Prices");
});

test("a rule gets a new condition on the spot, and is disabled and deleted", async ({ page }) => {
  const editor = await startRule(page, "HEADER", "FOB");
  await pick(editor, "Value", "Port of Loading");

  await button(page, "New condition").click();
  await input(dialog(page), "Condition Name").fill("No agreement");
  await pick(dialog(page), "Attribute", "Agreement");
  await pick(dialog(page), "Operator", "is empty");
  await save(dialog(page));

  await expect(picker(editor, "Defaulting Condition")).toHaveText("No agreement");
  await save(page);
  await expect(trialResult(page)).toContainText("Port of Loading");

  await page.getByRole("switch", { name: "Enable rule 40, No agreement" }).click();
  await expect(trialResult(page)).toContainText("From Ship To › FOB");

  await chooseFromMenu(page, "Actions for rule 40, No agreement", "Delete");
  await button(dialog(page), "Delete").click();
  await expect(rows(page, "Rules")).toHaveCount(1);
  await expectNotLive(page, 1);
});

test("a seeded rule cannot be edited, even by calling the action directly", async ({ page }) => {
  await visit(page, "/rules?entity=HEADER&attribute=PRICE_LIST");
  await expect(picker(page, "Defaulting Condition")).toBeDisabled();
  await expect(button(page, "Add source")).toHaveCount(0);

  // A save that is refused for its precedence shows what a genuine call looks like.
  const sent = page.waitForRequest(
    (request) =>
      request.postData()?.includes('"sources"') && !request.postData().includes("unsaved"),
  );
  await input(page, "Precedence").fill("20");
  await button(page, "Save").click();

  const genuine = await sent;
  const [{ id, entity, attribute, condition, version }] = genuine.postDataJSON();
  const forged = {
    id,
    entity,
    attribute,
    condition,
    version,
    precedence: 50,
    seeded: false,
    sources: [{ type: "constant", value: "JAPAN" }],
  };
  const answer = await page.request.post(genuine.url(), {
    headers: genuine.headers(),
    data: JSON.stringify([forged]),
  });

  expect(await answer.text()).toContain("A seeded rule can only be disabled or re-ranked.");

  await button(page, "Discard edits").click();
  await visit(page, "/rules?entity=HEADER&attribute=PRICE_LIST");
  await expect(trialResult(page)).toContainText("Wholesale 2027");
  await expectNotLive(page, 0);
});

test("quick key presses all count, and the focus stays near a button that goes", async ({
  page,
}) => {
  await visit(page, "/rules?entity=HEADER&attribute=SHIPPING_METHOD");
  await button(page, "Reorder rule 10, Internal Parts Order").focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await expect(rows(page, "Rules")).toContainText([/^10 Release/, /^20 Always/, /^50 Internal/]);

  await button(page, "Copy to change").press("Enter");
  await expect(region(page, "Copy of a rule")).toBeVisible();
  await page.keyboard.press("Tab");
  await expect(input(page, "Precedence")).toBeFocused();
});

test("a rule that reads an attribute without a dependency on it says so", async ({ page }) => {
  const editor = await startRule(page, "HEADER", "PO_NUMBER");
  await pick(editor, "Source Type", "Same Record");
  await pick(editor, "Attribute", "Created By");
  await save(page);

  const finding = page.getByText("It reads Created By, but no dependency is listed");
  await expect(finding).toBeVisible();

  await button(page, "Add the dependency").click();
  await expect(finding).toHaveCount(0);
  await expect(page.getByText(/is defaulted again after a change to .*Created By/)).toBeVisible();
});
