import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import {
  askWhy,
  button,
  dialog,
  goTo,
  group,
  input,
  pick,
  picker,
  ready,
  region,
  save,
  visit,
} from "./analyst";
import { choose } from "./importing";

const TUTORIAL = readFileSync("docs/analyst/first-hour.md", "utf8");
const SECTIONS = TUTORIAL.split(/^## (?=\d)/m).slice(1);

/** Does what the tutorial says, and fails unless each section names in bold exactly what is used. */
export async function followFirstHour(
  page,
  server,
  capture: (name) => Promise<unknown> = async () => {},
) {
  const sections = [...SECTIONS];
  let used;

  const bold = (words) => (used.add(words), words);
  const click = (name, scope = page) => button(scope, bold(name)).click();
  const open = (screen) => goTo(page, bold(screen)).then(() => ready(page));
  const saveIn = (scope) => (bold("Save"), save(scope));
  const file = (name) => choose(page, `public/samples/first-hour/${name}`);

  async function step(work) {
    const text = sections.shift();
    used = new Set();

    await test.step(text.split("\n")[0], () => work(text));
    expect(used).toEqual(
      new Set([...text.matchAll(/\*\*(.+?)\*\*/gs)].map(([, words]) => words.replace(/\s+/g, " "))),
    );
  }

  async function goHome() {
    await page
      .getByRole("navigation")
      .getByRole("link", { name: bold("Home") })
      .click();
    await expect(region(page, "Bring in your company")).toBeVisible();
  }

  async function confirmImport() {
    await click("Import");
    await expect(page.getByText(/^Imported\./)).toBeVisible();
  }

  await step(async () => {
    await visit(page, "/");
    await open("Preview");

    const why = await askWhy(region(page, "Harbor Tools quote"), bold("Price List"));
    await expect(why).toContainText("Wholesale 2027");
    await click("Close", why);
  });

  await step(async () => {
    await open("Data");
    await click("Remove the sample company");
    await click("Remove it", dialog(page));
    await click("Done", dialog(page));

    await goHome();
    await expect(region(page, bold("Bring in your company"))).toContainText("0 of 10 done");
    await capture("first-hour-home");
  });

  await step(async () => {
    await goHome();
    await page.getByRole("link", { name: `Import ${bold("Customers")}` }).click();
    await expect(picker(page, "The file holds")).toHaveText("Customer");
    await file("customers.csv");

    await page.getByLabel(bold("Create the missing 2 Salesperson records")).check();
    await expect(page.getByRole("radio", { name: "Added 12" })).toBeChecked();
    await capture("first-hour-import");
    await confirmImport();

    for (const name of ["items.csv", "prices.csv", "orders.csv"]) {
      await click("Import another file");
      await file(name);
      await confirmImport();
    }

    await expect(page.getByText("1 change not live")).toBeVisible();
  });

  await step(async () => {
    await open("Past Orders");
    await page.getByRole("radio", { name: bold("Suggestions") }).click();

    const cards = ["Salesperson", "Price List"].map((name) =>
      region(page, bold(`Order Header › ${name}`)),
    );

    await expect(cards[0]).toContainText("Customer › Salesperson", { timeout: 60_000 });
    await ready(page);
    await capture("first-hour-suggestion");

    for (const card of cards) {
      await click("Accept", card);
      await expect(card).toContainText("Accepted");
    }
  });

  await step(async () => {
    await open("Contexts and Attributes");
    await page.getByRole("button", { name: new RegExp(`^${bold("Order")} Seeded`) }).click();
    await click("New attribute");
    await input(dialog(page), bold("Name")).fill("Salesperson");
    await pick(dialog(page), bold("Value Set"), "Salespeople");
    await saveIn(dialog(page));

    await page.getByRole("link", { name: `${bold("Link it")}: Salesperson` }).click();
    await click("Add mapping rule");
    await pick(group(page, bold("Header Level")), bold("Attribute"), "Salesperson");
    await page.getByRole("radio", { name: bold("ASO") }).click();
    await click("Same as ONT");
    await saveIn(page);
  });

  await step(async () => {
    await open("Modifiers");
    await page.getByText(bold("New modifier list"), { exact: true }).click();
    await input(page, bold("Name")).fill("Offers");
    await saveIn(page);

    await click("New modifier");
    await input(dialog(page), "Name").fill("Spring offer");
    await input(dialog(page), bold("Percent")).fill("10");
    await click("Add a qualifier", dialog(page));
    await pick(group(page, "qualifier 1"), bold("Attribute"), "Order › Salesperson");
    await pick(group(page, "qualifier 1"), bold("Value"), "Mira Talvik");
    await saveIn(dialog(page));
  });

  await step(async () => {
    await open("Preview");
    await pick(page, bold("Sample"), "Blank order");

    const [header, line] = [
      region(page, "Blank order"),
      page.getByRole("row", { name: "line 1", exact: true }),
    ];

    await pick(header, bold("Customer"), "Alder Ridge Camping");
    await expect(picker(header, "Salesperson")).toHaveText("Mira Talvik");

    await click("Add line");
    await pick(line, bold("Item"), "Trail Lantern");
    await expect(line).toContainText(/25\.00.*22\.50/);
    await ready(page);
    await capture("first-hour-preview");
  });

  await step(async () => {
    await open("Review and Generate");
    await page.getByRole("button", { name: new RegExp(`^${bold("Generate")} \\d`) }).click();
    await expect(page.getByText(bold("All live"))).toBeVisible();
  });

  await step(async (text) => {
    const [, command, answer] = /```sh\n([^`]*?)\n# (.*)\n```/.exec(text);
    const printed = execSync(command.replace("http://127.0.0.1:3000", server.url), {
      stdio: "pipe",
    });

    expect(JSON.parse(printed)).toMatchObject(JSON.parse(answer));
  });

  expect(sections).toEqual([]);
}
