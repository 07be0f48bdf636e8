import { button, dialog, expectNotLive, goTo, input, pick, save, visit } from "./support/analyst";
import { expect, test } from "./support/test";

async function twoEditors(page) {
  await visit(page, "/conditions?entity=HEADER&selected=COPIED_ORDER");
  await button(page, "Copy").click();
  await save(page);
  await expectNotLive(page, 1);

  const other = await page.context().newPage();
  await visit(other, page.url());
  await input(page, "Description").fill("Mine, typed with care");
  return other;
}

test("the second of two people on one row is told, and loses nothing", async ({ page }) => {
  const other = await twoEditors(page);
  await pick(other, "Value", "EDI");
  await save(other);

  await button(page, "Save").click();
  await expect(
    page.getByText(/Local user changed this .* Your edits are still here/),
  ).toBeVisible();
  await expect(page.getByText("Theirs: Order Source is EDI")).toBeVisible();
  await expect(input(page, "Description")).toHaveValue("Mine, typed with care");

  await button(page, "Save mine over theirs").click();
  await expect(button(page, "Save")).toHaveCount(0);
  await visit(other, page.url());
  await expect(input(other, "Description")).toHaveValue("Mine, typed with care");
});

test("edits to a row that someone has deleted can still be saved", async ({ page }) => {
  const other = await twoEditors(page);
  await button(other, "Delete").click();
  await button(dialog(other), "Delete").click();
  await expectNotLive(other, 0);

  await button(page, "Save").click();
  await button(page, "Save mine again").click();
  await expect(button(page, "Save")).toHaveCount(0);

  await visit(other, page.url());
  await expect(input(other, "Description")).toHaveValue("Mine, typed with care");
});

test("unsaved edits are not lost to a link, a selection or Back without a warning", async ({
  page,
}) => {
  await visit(page, "/");
  await goTo(page, "Condition Templates");
  await button(page, "New condition").click();
  await input(page, "Condition Name").fill("Half done");

  const ways = [
    () => page.getByRole("link", { name: "Functions" }).click(),
    () => page.getByRole("button", { name: /^Always/ }).click(),
    () => page.evaluate(() => history.back()),
  ];

  for (const leave of ways) {
    await leave();
    await button(dialog(page), "Keep editing").click();
    await expect(input(page, "Condition Name")).toHaveValue("Half done");
  }

  await ways[0]();
  await button(dialog(page), "Discard edits").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Functions");
});

test("a save while the server is down says so, and works once it is back", async ({
  page,
  server,
}) => {
  await visit(page, "/profiles?selected=ASO_QUOTE_DURATION");
  await input(page, "Value").fill("45");

  await server.stop();
  await button(page, "Save").click();
  await expect(page.getByText("The server did not answer.")).toBeVisible();

  await server.start();
  await save(page);
  await expect(input(page, "Value")).toHaveValue("45");
  await expectNotLive(page, 1);
});

test("a preview stays on the screen while the server is down, and catches up after", async ({
  page,
  server,
}) => {
  await visit(page, "/preview");
  await server.stop();
  await input(page, "PO Number").fill("PO-1");
  await input(page, "PO Number").press("Enter");

  await expect(page.getByText("The document below does not show your last edit.")).toBeVisible();
  await expect(input(page, "PO Number")).toHaveValue("PO-1");

  await server.start();
  await button(page, "Try again").click();
  await expect(page.getByText("The last edit changed")).toBeVisible();
  await expect(button(page, "Why? PO Number: entered")).toBeVisible();
});
