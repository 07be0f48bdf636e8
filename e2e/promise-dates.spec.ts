import {
  button,
  chooseFromMenu,
  dialog,
  expectNotLive,
  generate,
  goTo,
  group,
  input,
  openSample,
  pick,
  ready,
  region,
  reload,
  save,
  visit,
} from "./support/analyst";
import { Server } from "./support/server";
import { expect, test } from "./support/test";

// The parts depot ships every day, so these hold whichever day they run on.
// It has 20 power supplies, and gets 50 more in ten days.

const inDays = (days) => new Date(Date.now() + days * 86_400_000);
const shown = (days) =>
  new RegExp(
    `${inDays(days).getDate()} ${inDays(days).toLocaleString("en-US", { month: "short" })} \\d{4}`,
  );
const typed = (days) => inDays(days).toLocaleDateString("sv");

const shipDate = (page) => region(page, "Answer").getByRole("cell").nth(3);

async function inquire(page, quantity) {
  await goTo(page, "Inquiry");
  await pick(group(page, "line 1"), "Item", "CM41850 Power Supply");
  await pick(group(page, "line 1"), "Warehouse", "Atlanta Parts Depot");
  await input(page, "Quantity").fill(String(quantity));
  await ready(page);
}

async function submit(page, name) {
  await button(dialog(page), name).click();
  await expect(dialog(page)).toHaveCount(0);
}

test("inquire, book, see the next date move, reschedule and unschedule", async ({ page }) => {
  await visit(page, "/");
  await inquire(page, 15);
  await expect(shipDate(page)).toHaveText(shown(0));

  await button(page, "Book").click();
  await input(dialog(page), "Order Number").fill("70001");
  await submit(page, "Book");

  await expect(shipDate(page)).toHaveText(shown(10));
  await expect(region(page, "Demands that hold the stock")).toContainText("Order 70001: 15");
  await expect(region(page, "What holds the date back")).toContainText("is 10 short of CM41850");

  await reload(page);
  await expect(shipDate(page)).toHaveText(shown(10));

  await visit(page, "/availability/supply?view=bookings");
  await chooseFromMenu(page, "Actions for 70001-1", "Reschedule");
  await input(dialog(page), "Quantity").fill("500");
  await button(dialog(page), "Reschedule").click();
  await expect(dialog(page).getByRole("alert")).toContainText("Nothing has changed.");

  await input(dialog(page), "Quantity").fill("16");
  await input(dialog(page), "Requested Ship Date").fill(typed(3));
  await submit(page, "Reschedule");
  await expect(page.getByRole("row", { name: /70001-1 16 Each/ })).toContainText(shown(3));

  await chooseFromMenu(page, "Actions for 70001-1", "Unschedule");
  await submit(page, "Unschedule");
  await inquire(page, 15);
  await expect(shipDate(page)).toHaveText(shown(0));
});

test(
  "new supply counts at once, and new setup once it is generated",
  { tag: "@sweep" },
  async ({ page }) => {
    await visit(page, "/availability/supply?item=CM41850&warehouse=M3");
    await button(page, "New supply").click();
    await input(dialog(page), "Quantity").fill("30");
    await input(dialog(page), "Due").fill(typed(12));
    await save(dialog(page));
    await expectNotLive(page, 0);

    await goTo(page, "Availability Setup");
    await button(page, "Standard").click();
    await input(dialog(page), "Infinite Fence Days").fill("4");
    await save(dialog(page));
    await expectNotLive(page, 1);

    await inquire(page, 100);
    await expect(shipDate(page)).toHaveText(shown(12));

    await page.getByRole("radio", { name: "Draft" }).click();
    await expect(shipDate(page)).toHaveText(shown(4));
    await expect(region(page, "Answer")).toContainText("rests on the infinite fence");
    await expect(button(page, "Book")).toBeDisabled();

    await generate(page);
    await inquire(page, 100);
    await expect(shipDate(page)).toHaveText(shown(4));
  },
);

test("a circular bill is refused by name, and the form keeps what was entered", async ({
  page,
}) => {
  await visit(page, "/availability/setup?view=bill");
  await button(page, "CM50010 Mainboard").click();
  await pick(group(page, "component 1"), "Item", "AS54999 Alder Workstation");
  await button(dialog(page), "Save").click();

  await expect(dialog(page).getByRole("alert")).toContainText("CM50010 → AS54999 → CM50010");
  await expect(group(page, "component 1")).toContainText("AS54999");
});

test(
  "a lane and a sourcing rule for a country give its sites their dates",
  { tag: "@sweep" },
  async ({ page }) => {
    await visit(page, "/availability/setup?view=lane");
    await button(page, "New lane").click();
    await pick(dialog(page), "From", "Atlanta Parts Depot");
    await pick(dialog(page), "Shipping Method", "Ocean Freight");
    await pick(dialog(page), "Or to Country", "Japan");
    await input(dialog(page), "Transit Days").fill("21");
    await dialog(page).getByRole("checkbox", { name: "Default between these places" }).check();
    //SHOT lane
    await save(dialog(page));
    await expect(button(page, "Atlanta Parts Depot to Japan, by Ocean Freight")).toBeVisible();

    await visit(page, "/availability/setup?view=sourcingRule");
    await button(page, "New sourcing rule").click();
    await pick(dialog(page), "Or to Country", "Japan");
    await pick(dialog(page), "Warehouses", "Atlanta Parts Depot");
    //SHOT rule
    await save(dialog(page));
    await generate(page);

    await goTo(page, "Inquiry");
    await pick(page, "Ship To", "Kazemori Optics, Sendai");
    await pick(group(page, "line 1"), "Item", "CM30400");
    await expect(region(page, "Answer")).toContainText("Atlanta Parts Depot");
    await expect(page.getByText("21 days by Ocean Freight")).toBeVisible();
  },
);

test("an inquiry shows the periods of a resource, and the rows of a component", async ({
  page,
}) => {
  await visit(page, "/availability");
  await pick(page, "Start from an example", "Made from bought parts");
  await page.getByRole("radio", { name: "Periods" }).click();

  const firstPeriod = page.getByRole("table", { name: "Periods" }).getByRole("row").nth(1);
  await expect(firstPeriod.getByRole("cell").nth(1)).toHaveText("60");

  await pick(page, "Figures for", "Assembly Bench, in hours");
  await expect(page.getByRole("table", { name: "Periods" }).getByRole("row").last()).toContainText(
    "32",
  );
  //SHOT periods

  await page.getByRole("radio", { name: "Supply and Demand" }).click();
  await pick(page, "Figures for", "CM50010 Mainboard at Columbus Plant");
  await expect(page.getByRole("row", { name: "On hand Stock 12" })).toBeVisible();
});

test("the preview promises each line, and leads to the reason", async ({ page }) => {
  await openSample(page, "Harbor Tools order");
  const promise = page.getByRole("row", { name: "Promise for line 1" });
  await expect(promise).toContainText("PromisedShips from Columbus Plant");

  const quantity = input(page.getByRole("row", { name: "line 1", exact: true }), "Quantity");
  await quantity.fill("150");
  await quantity.press("Enter");
  await expect(promise).toContainText("What is short is made");
  const [dates] = /from Columbus Plant on [^.]+/.exec(await promise.innerText());

  await promise.getByRole("link", { name: "Why this date?" }).click();
  await expect(region(page, "Answer")).toContainText(dates);
  await expect(page.getByRole("list", { name: "Pegging" })).toContainText(
    "hours of Assembly Bench",
  );
});

test("50 bookings at once, from two processes on one database, take exactly the 20 in stock", async ({
  server,
  request,
}) => {
  const second = new Server(server.directory);
  await second.start();

  const call = (url, fields) =>
    request.post(`${url}/api/v1/promise`, {
      timeout: 60_000,
      data: {
        lines: [
          {
            inventory_item_id: "CM41850",
            quantity_ordered: 1,
            quantity_uom: "EA",
            source_organization_id: "M3",
            customer_id: "HARBOR",
            customer_site_id: "HARBOR_NORFOLK",
            requested_ship_date: typed(0),
            ...fields,
          },
        ],
      },
    });
  const lineOf = async (response) => (await (await response).json()).lines[0];

  try {
    // Both have loaded before the race starts.
    await Promise.all([server, second].map(({ url }) => call(url, { action: 100 })));

    const answers = await Promise.all(
      Array.from({ length: 50 }, (_, index) =>
        lineOf(call((index % 2 ? second : server).url, { action: 110, identifier: index })),
      ),
    );
    const count = (code) => answers.filter(({ error_code }) => error_code === code).length;

    expect([count(0), count(53)]).toEqual([20, 30]);
    expect(await lineOf(call(second.url, { action: 100, quantity_ordered: 50 }))).toMatchObject({
      requested_date_quantity: 0,
      available_quantity: 50,
    });

    const refused = await call(server.url, { action: 110 });
    expect([refused.status(), await refused.json()]).toMatchObject([
      422,
      { return_status: "E", problems: [{ path: "lines[0].identifier" }] },
    ]);
  } finally {
    await second.stop();
  }
});

test("a closed date that is typed, but not yet added, is saved with one click", async ({
  page,
}) => {
  await visit(page, "/availability/setup?view=calendar");
  await button(page, "New calendar").click();
  await input(dialog(page), "Name").fill("Stocktaking");
  await input(dialog(page), "Closed Dates").fill("2031-05-06");
  await save(dialog(page));

  await expect(page.getByRole("row", { name: /Stocktaking/ })).toContainText("6 May 2031");
});
