import {
  askWhy,
  button,
  chooseFromMenu,
  dialog,
  enter,
  expectNotLive,
  group,
  input,
  openSample,
  pick,
  picker,
  region,
  save,
  visit,
} from "./support/analyst";
import { expect, test } from "./support/test";

const line = (page, number = 1) => page.getByRole("row", { name: `line ${number}`, exact: true });

test(
  "a new list with a formula and breaks prices a quote at once",
  { tag: "@sweep" },
  async ({ page }) => {
    await visit(page, "/pricing/formulas?new=1");
    await input(page, "Name").fill("Marked up");
    await input(group(page, "step 2"), "Value").fill("1.25");
    await input(page, "Formula").fill("1 * 1.25");
    await button(page, "Save").click();
    await expect(input(page, "Formula")).toHaveAccessibleDescription(/There is no step 1.25/);

    await input(page, "Formula").fill("1 * 2");
    await expect(page.getByText("Reads as [List Price] * 1.25")).toBeVisible();
    await save(page);

    await visit(page, "/pricing/lists?new=1");
    await input(page, "Name").fill("Trade");
    await pick(page, "Currency", "US Dollar");
    await pick(page, "Secondary Lists", "Corporate");
    await save(page);

    await button(page, "New line").click();
    await pick(dialog(page), "Product", "AS54999 Alder Workstation");
    await pick(dialog(page), "Given by", "A formula");
    await pick(dialog(page), "Formula", "Marked up");
    await input(dialog(page), "Price in USD").fill("1.000,5");
    await button(dialog(page), "Save").click();
    await expect(input(dialog(page), "Price in USD")).toHaveAccessibleDescription(/in digits/);
    await input(dialog(page), "Price in USD").fill("1,000");
    await save(dialog(page));

    await button(page, "New line").click();
    await pick(dialog(page), "Product", "DS27040 Display, 27 in");
    await pick(dialog(page), "Given by", "Point breaks");
    await input(group(page, "tier 1"), "Up to and including").fill("20");
    await input(group(page, "tier 1"), "Price in USD").fill("300");
    await button(page, "Add tier").click();
    await input(group(page, "tier 2"), "Price in USD").fill("280");
    await save(dialog(page));

    await input(page, "Search lines").fill("display");
    await expect(region(page, "Lines").getByRole("row")).toContainText([
      "Product",
      "300.00 up to 20, 280.00 above 20",
    ]);

    await pick(await openSample(page, "Harbor Tools quote"), "Price List", "Trade");
    await expect(page.getByRole("row", { name: /^line/ })).toContainText([
      "1,250.00",
      "280.00",
      "1.1167",
    ]);
  },
);

test("a modifier with a limit and a saved qualifier group is made, copied and deleted", async ({
  page,
}) => {
  await visit(page, "/pricing/modifiers?new=1");
  await input(page, "Name").fill("Back to school");
  await save(page);

  await button(page, "New modifier").click();
  await input(dialog(page), "Name").fill("Fifty off");
  await pick(dialog(page), "Method", "Amount a unit");
  await input(dialog(page), "Amount a unit").fill("50");
  await pick(dialog(page), "Saved groups that must pass too", "Public Bodies");
  await button(dialog(page), "Add limit").click();
  await pick(dialog(page), "Basis", "Quantity");
  await input(dialog(page), "At most").fill("5");
  await save(dialog(page));

  await chooseFromMenu(page, "Actions for Fifty off", "Copy");
  await save(dialog(page));
  await expectNotLive(page, 3);
  await chooseFromMenu(page, "Actions for Fifty off (copy)", "Delete");
  await button(dialog(page), "Delete").click();
  await expectNotLive(page, 2);

  await openSample(page, "Tallowmere exempt order");
  await expect(
    page.getByText("Fifty off was cut to the balance of its hard limit of 5 units."),
  ).toBeVisible();
});

test("a substituted term shows its modifier, and goes when the order shrinks", async ({ page }) => {
  const header = await openSample(page, "Tallowmere exempt order");
  await expect(picker(header, "Payment Terms")).toHaveText("Net 60");
  await expect(header).toContainText(
    "Substituted by the modifier Extended terms, in place of Net 45",
  );

  await enter(line(page), "Quantity", "2");
  await expect(picker(header, "Payment Terms")).toHaveText("Net 45");
  await expect(group(page, "Totals")).toContainText("Total USD3,330.00");

  await button(page, "Undo").click();
  await (
    await askWhy(header, "Payment Terms")
  )
    .getByRole("link", { name: "Open the modifier" })
    .click();
  await expect(button(page, "Extended terms")).toBeVisible();
});

test("entered attributes feed a formula, whose steps the Request Viewer shows", async ({
  page,
}) => {
  await openSample(page, "Copperleaf rush order");
  await button(page, "All fields of line 1").click();

  await enter(page, "Rack › Height in Units", "60");
  await expect(input(page, "Rack › Height in Units")).toHaveAccessibleDescription(/at most 48/);
  await enter(page, "Rack › Height in Units", "42");
  await pick(page, "Rack › Finish", "Powder-coated");
  await expect(line(page)).toContainText("1,210.00");

  await page.getByRole("link", { name: "Why did a modifier not apply?" }).click();
  await input(page, "Why did this modifier not apply?").fill("distributor");
  await expect(page.getByRole("table", { name: "Modifiers" }).getByRole("row")).toHaveText([
    /Outcome/,
    /failed: it is Small Business/,
  ]);

  await page.getByRole("radio", { name: "Price" }).click();
  await expect(
    page.getByRole("table", { name: "Steps of Rack by Height and Finish" }),
  ).toContainText("4Factor List1.1");

  await button(page, "Purge").click();
  await input(page, "Older than, in days").fill("0");
  await button(dialog(page), "Purge").click();
  await expect(page.getByText("This request is no longer kept")).toBeVisible();
});

test("a disabled source system's modifiers stop applying", async ({ page }) => {
  await visit(page, "/pricing/entities");
  await input(group(page, "source system 2"), "Enabled").uncheck();
  await save(page);

  await openSample(page, "Quillon agreement order");
  await expect(
    page.getByText(
      "Laptop launch applies live, but not in the draft. Its source system AMS is not enabled",
    ),
  ).toBeVisible();
});

test("an order system gets a price over HTTP, and a problem document for a bad request", async ({
  request,
}) => {
  const order = {
    requestType: "ONT",
    header: { values: { PRICE_LIST: "CORPORATE" } },
    lines: [{ values: { ITEM: "AS54999", QUANTITY: 2 } }],
  };
  const post = (data, headers?) => request.post("/api/v1/price", { data, headers });

  expect(await (await post(order)).json()).toMatchObject({
    release: 1,
    currency: "USD",
    total: "3700.00",
  });

  const refused = await post({ ...order, lines: [{ values: { QUANTITY: "two" } }] });
  expect(refused.headers()["content-type"]).toBe("application/problem+json");
  expect(await refused.json()).toMatchObject({
    status: 400,
    problems: [{ path: "lines[0].values.QUANTITY" }],
  });

  expect((await post(Buffer.from("{"), { "content-type": "application/json" })).status()).toBe(400);
  expect((await post(JSON.stringify(order), { "content-type": "text/plain" })).status()).toBe(415);
});
