import { expectAccessible } from "./support/accessible";
import { askWhy, button, enter, expectNotLive, pick, picker, visit } from "./support/analyst";
import { test } from "./support/test";

async function example(page, name) {
  await pick(page, "Start from an example", name);
  await page.getByRole("figure").waitFor();
}

/** Each screen, and what to do on it to reach the state that is checked. */
const STATES: [path: string, act?: (page) => Promise<unknown>][] = [
  [
    "/attributes?entity=HEADER",
    (page) => enter(page, "Defaulting Sequence of FOB", "5").then(() => expectNotLive(page, 1)),
  ],
  ["/"],
  ["/changes"],
  ["/changes?view=impact"],
  ["/changes?view=audit"],
  ["/scenarios"],
  ["/settings", (page) => button(page, "Make the first account").click()],
  ["/settings?view=keys"],
  ["/settings?view=approval"],
  ["/conditions?entity=HEADER&new=1&copy=INTERNAL_PARTS"],
  ["/rules?entity=HEADER&attribute=SHIPPING_METHOD"],
  ["/rules?entity=HEADER&new=1&copy=HEADER.PRICE_LIST.ALWAYS"],
  ["/rules?entity=HEADER", (page) => picker(page, "Attribute").click()],
  ["/dependencies", (page) => button(page, "New dependency").click()],
  ["/dependencies"],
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
  ["/data"],
  ["/data", (page) => button(page, "Harbor Tools").click()],
  ["/data?view=conversions"],
  ["/data?view=export", (page) => button(page, "Remove the sample company").click()],
  ["/data?view=objects"],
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
  ["/functions?view=sequences"],
  ["/profiles?selected=DEFAULT_OPERATING_UNIT"],
  [
    "/pricing/links?selected=CUSTOMER.SHIP_TO",
    (page) => page.getByText("Harbor Tools, Norfolk").first().waitFor(),
  ],
  ["/pricing/contexts?selected=RACK", (page) => button(page, "Finish").click()],
  ["/pricing/contexts?view=valueSets&selected=FINISHES"],
  ["/pricing/entities"],
  ["/pricing/lists", (page) => page.getByText("Edit details").click()],
  ["/pricing/lists", (page) => button(page, "CB06000 Network Cable").click()],
  ["/pricing/modifiers?selected=PROMOTIONS", (page) => button(page, "Laptop launch").click()],
  ["/pricing/modifiers?view=phases"],
  ["/pricing/formulas"],
  ["/preview?sample=6", (page) => button(page, "All fields of line 1").click()],
  ["/pricing/requests"],
  ["/pricing/requests?tab=attributes"],
  ["/pricing/requests?tab=modifiers"],
  ["/availability", (page) => example(page, "A model with options")],
  ["/availability?tab=periods", (page) => example(page, "Allocated by demand class")],
  ["/availability/supply?item=CB06000&warehouse=M2"],
  ["/availability/supply?view=bookings"],
  ["/availability/setup?view=lane"],
  ["/availability/setup?view=calendar", (page) => button(page, "Weekdays").click()],
  ["/preview?sample=7", (page) => pick(page, "Customer", "Oxbow Milling")],
  [
    "/preview",
    async (page) =>
      (await askWhy(page, "Currency")).getByRole("link", { name: "Always" }).waitFor(),
  ],
];

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 1024],
] as const) {
  test(`every screen passes axe and fits its window: ${colorScheme}, ${width} px`, async ({
    page,
  }) => {
    test.setTimeout(600_000);
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 900 });

    for (const [path, act] of STATES) {
      await visit(page, path);
      await act?.(page);
      await expectAccessible(page);
    }
  });
}
