import { expectAccessible } from "./support/accessible";
import {
  askWhy,
  button,
  closeDialog,
  dialog,
  eachView,
  enter,
  expectNotLive,
  generate,
  input,
  pick,
  picker,
  visit,
} from "./support/analyst";
import { builtPaths } from "./support/built-app";
import { become, member } from "./support/team";
import { test } from "./support/test";

async function example(page, name) {
  await pick(page, "Start from an example", name);
  await page.getByRole("figure").waitFor();
}

async function choose(page, menu, item) {
  await page.getByRole("button", { name: menu }).first().click();
  await page.getByRole("menuitem", { name: item }).click();
}

/** So that the screens about changes have something to show. */
async function changeTheDraft(page) {
  await visit(page, "/attributes?entity=HEADER");
  await enter(page, "Defaulting Sequence of FOB", "5");
  await expectNotLive(page, 1);
}

/** What a sweep of the screens does not reach: a path, and what to do there. */
const STATES: [path: string, act?: (page) => Promise<unknown>][] = [
  [
    "/attributes?entity=HEADER",
    (page) => enter(page, "Defaulting Sequence of FOB", "5").then(() => expectNotLive(page, 1)),
  ],
  ["/settings", (page) => button(page, "Make the first account").click()],
  ["/conditions?entity=HEADER&new=1&copy=INTERNAL_PARTS"],
  ["/rules?entity=HEADER&attribute=SHIPPING_METHOD"],
  ["/rules?entity=HEADER&new=1&copy=HEADER.PRICE_LIST.ALWAYS"],
  ["/rules?entity=HEADER", (page) => picker(page, "Attribute").click()],
  ["/dependencies?entity=QUOTE_LINE&view=graph", (page) => button(page, "Item").waitFor()],
  [
    "/functions?selected=QUARTER_END",
    (page) => page.getByRole("textbox", { name: "Body" }).waitFor(),
  ],
  [
    "/reference",
    (page) =>
      button(page, "Run")
        .click()
        .then(() => page.getByText("200 OK").waitFor()),
  ],
  ["/data", (page) => button(page, "Harbor Tools").click()],
  ["/data?view=export", (page) => button(page, "Remove the sample company").click()],
  ["/data?view=entities", (page) => button(page, "New attribute").click()],
  [
    "/data?view=import",
    async (page) => {
      await page.locator("input[type=file]").setInputFiles("public/samples/ebs-listing.csv");
      await button(page, "Import").waitFor();
    },
  ],
  [
    "/lookups?new=1",
    async (page) => {
      await pick(page, "Object", "Salesperson");
      await pick(page, "Attribute", "Customer");
      await button(page, "Add row").click();
    },
  ],
  ["/profiles?selected=DEFAULT_OPERATING_UNIT"],
  [
    "/pricing/links?selected=CUSTOMER.SHIP_TO",
    (page) => page.getByText("Harbor Tools, Norfolk").first().waitFor(),
  ],
  ["/pricing/contexts?selected=RACK", (page) => button(page, "Finish").click()],
  ["/pricing/contexts?view=valueSets&selected=FINISHES"],
  ["/pricing/lists", (page) => page.getByText("Edit details").click()],
  ["/pricing/lists", (page) => button(page, "CB06000 Network Cable").click()],
  ["/pricing/modifiers?selected=PROMOTIONS", (page) => button(page, "Laptop launch").click()],
  ["/preview?sample=6", (page) => button(page, "All fields of line 1").click()],
  ["/pricing/requests"],
  ["/pricing/requests?tab=attributes"],
  ["/pricing/requests?tab=modifiers"],
  ["/availability", (page) => example(page, "A model with options")],
  ["/availability?tab=periods", (page) => example(page, "Allocated by demand class")],
  ["/availability/supply?item=CB06000&warehouse=M2"],
  ["/availability/setup?view=lane"],
  ["/availability/setup?view=calendar", (page) => button(page, "Weekdays").click()],
  ["/preview?sample=7", (page) => pick(page, "Customer", "Oxbow Milling")],
  ["/preview", (page) => choose(page, "Sample actions", "Save as a sample")],
  ["/preview", (page) => choose(page, "Sample actions", "Save as a scenario")],
  ["/scenarios", (page) => choose(page, "Scenario actions", "Rename")],
  ["/scenarios", (page) => choose(page, "Scenario actions", "Delete")],
  ["/rules?entity=HEADER&new=1", (page) => button(page, "New condition").click()],
  [
    "/availability",
    (page) => example(page, "Made from bought parts").then(() => button(page, "Book").click()),
  ],
  ["/availability/supply?view=bookings", (page) => choose(page, "Actions for", "Reschedule")],
  ["/availability/supply?view=bookings", (page) => choose(page, "Actions for", "Unschedule")],
  [
    "/conditions?entity=HEADER&new=1",
    async (page) => {
      await input(page, "Condition Name").fill("Unsaved");
      await page.getByRole("navigation").getByRole("link", { name: "Home" }).click();
      await button(page, "Keep editing").waitFor();
    },
  ],
  [
    "/preview",
    async (page) => {
      await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject()));
      await choose(page, "Sample actions", "Copy as curl");
      await input(page, "Text to copy").waitFor();
    },
  ],
  [
    "/rules?entity=HEADER&attribute=FOB",
    (page) =>
      page
        .getByRole("switch")
        .last()
        .click()
        .then(() => expectNotLive(page, 2)),
  ],
  [
    "/changes?view=impact",
    async (page) => {
      await page.getByRole("button", { name: /^Replay/ }).click();
      await page
        .getByRole("status", { name: "Impact" })
        .getByText(/documents change/)
        .waitFor({ timeout: 120_000 });
      await button(page, "Harbor Tools order").click();
      await dialog(page).getByRole("row", { name: /^FOB/ }).waitFor();
    },
  ],
  [
    "/changes",
    async (page) => {
      await page
        .getByRole("button", { name: /^Discard the change/ })
        .last()
        .click();
      await expectAccessible(page);
      await button(dialog(page), "Discard").click();
      await expectNotLive(page, 1);
    },
  ],
  ["/", (page) => page.getByRole("button", { name: "Jump to" }).click()],
  [
    "/changes",
    (page) =>
      generate(page)
        .then(() => page.locator("summary", { hasText: "Release 1" }).click())
        .then(() => button(page, "Restore release 1").click()),
  ],
  [
    "/preview",
    async (page) =>
      (await askWhy(page, "Currency")).getByRole("link", { name: "Always" }).waitFor(),
  ],
];

const OPENS_A_FORM = /^(New \w|Add a person|Purge|Discard all|Delete|Revoke)/;
const OPENS_A_DIALOG = /^(Edit|Delete|Reset password)/;

/** Checks a view, and then each form that a button or the last row's menu opens. */
async function sweep(page) {
  await expectAccessible(page);

  const buttons = page
    .getByRole("main")
    .getByRole("button", { name: OPENS_A_FORM, disabled: false });
  const address = page.url();

  async function checkAndLeave() {
    await expectAccessible(page);

    if (await dialog(page).count()) await closeDialog(page);
    else await visit(page, address);
  }

  for (let index = 0; index < (await buttons.count()); index++) {
    await buttons.nth(index).click();
    await checkAndLeave();
  }

  const menu = page.getByRole("button", { name: /^Actions for/ }).last();
  const items = page.getByRole("menuitem", { name: OPENS_A_DIALOG, disabled: false });
  if (!(await menu.count())) return;

  await menu.click();
  await page.getByRole("menu").waitFor();
  const count = await items.count();
  await page.keyboard.press("Escape");

  for (let index = 0; index < count; index++) {
    await menu.click();
    await items.nth(index).click();
    await checkAndLeave();
  }
}

test("every screen and tab passes axe and fits its window", async ({ page, server }) => {
  test.slow();

  const admin = await member(server, "admin");

  await visit(page, "/sign-in");
  await expectAccessible(page);
  await become(page, server, admin);
  await changeTheDraft(page);

  for (const path of builtPaths("page").filter((each) => each !== "/sign-in"))
    await eachView(page, path, () => expectAccessible(page));
});

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 1024],
] as const) {
  test.describe(`${colorScheme}, ${width} px`, { tag: "@sweep" }, () => {
    test.use({ colorScheme, viewport: { width, height: 900 } });
    test.setTimeout(900_000);

    test("every screen, tab and dialog passes axe and fits its window", async ({
      page,
      server,
    }) => {
      const admin = await member(server, "admin");

      await visit(page, "/sign-in");
      await expectAccessible(page);
      await become(page, server, admin);
      await member(server, "viewer");

      await visit(page, "/settings?view=keys");
      await button(page, "New key").click();
      await input(page, "Name").fill("Web shop");
      await button(page, "Make the key").click();
      await input(page, "API key").waitFor();
      await expectAccessible(page);

      await changeTheDraft(page);

      for (const path of builtPaths("page")) await eachView(page, path, () => sweep(page));

      await choose(page, "admin Admin", "Change password");
      await expectAccessible(page);
    });

    test("so do they in the middle of work", async ({ page }) => {
      for (const [path, act] of STATES) {
        await visit(page, path);
        await act?.(page);
        await expectAccessible(page);
      }
    });
  });
}
