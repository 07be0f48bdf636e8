import { expect } from "@playwright/test";

// What an analyst does, in the words on the screen. `scope` is a page or a part of one.

const pageOf = (scope) => scope.page?.() ?? scope;

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const picker = (scope, name) => scope.getByRole("combobox", { name, exact: true });
export const input = (scope, name) => scope.getByLabel(name, { exact: true });
export const region = (scope, name) => scope.getByRole("region", { name, exact: true });
export const group = (scope, name) => scope.getByRole("group", { name, exact: true });
export const tab = (scope, name) => scope.getByRole("radio", { name, exact: true });
export const dialog = (page) => page.getByRole("dialog");

/** Waits until the page has come alive, as a click before that would be lost. */
export async function ready(page) {
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
}

export async function visit(page, path) {
  await page.goto(path);
  await ready(page);
}

export async function reload(page) {
  await page.reload();
  await ready(page);
}

export async function goTo(page, screen) {
  await page.getByRole("navigation").getByRole("link", { name: screen }).click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText(screen);
  await ready(page);
}

export async function pick(scope, label, option) {
  const page = pageOf(scope);

  await picker(scope, label).click();
  await page.getByRole("combobox", { name: "Search" }).fill(option);
  await page
    .getByRole("option")
    .filter({ has: page.getByText(option, { exact: true }) })
    .or(page.getByRole("option", { name: option }))
    .first()
    .click();
  await expect(page.getByRole("listbox")).toHaveCount(0);
}

export async function enter(scope, label, text) {
  await input(scope, label).fill(text);

  // Enter on the last line would add another.
  await input(scope, label).press(label.includes("Quantity") ? "Tab" : "Enter");
}

export async function chooseFromMenu(scope, menu, item) {
  await button(scope, menu).click();
  await pageOf(scope).getByRole("menuitem", { name: item }).click();
}

/** Saves the form in `scope`, and waits until it has been accepted. */
export async function save(scope) {
  await button(scope, "Save").click();
  await expect(button(scope, "Save")).toHaveCount(0);
}

export async function expectNotLive(page, count) {
  await expect(
    page.getByText(
      count === 0 ? "All live in release" : new RegExp(`^${count} changes? not live$`),
    ),
  ).toBeVisible();
}

/** `reason` is for a change that fails scenarios on purpose. */
export async function generate(page, reason?) {
  await goTo(page, "Review and Generate");
  if (reason) await input(page, "Reason to go live with failing scenarios").fill(reason);
  await page.getByRole("button", { name: /^Generate \d/ }).click();
  await expectNotLive(page, 0);
}

/** The document before stays on the screen until this one has come, and would take the next click. */
export async function chooseSample(page, name) {
  await pick(page, "Sample", name);
  await expect(region(page, name)).toBeVisible();
  await ready(page);
}

/** Opens a sample in the preview, and gives its header. */
export async function openSample(page, name, query = "") {
  await visit(page, `/preview${query}`);
  await chooseSample(page, name);

  return region(page, name);
}

export async function askWhy(scope, field) {
  await scope.getByRole("button", { name: `Why? ${field}:` }).click();
  return dialog(pageOf(scope));
}

export async function closeDialog(page) {
  await button(dialog(page), "Close").click();
  await expect(dialog(page)).toHaveCount(0);
}

export const trialResult = (page) => page.getByRole("status", { name: "Result" });

/** Opens a screen and then each of its tabs, and calls `look` on each. */
export async function eachView(page, path, look) {
  await visit(page, path);
  await look();

  const tabs = await page.getByRole("radiogroup", { name: "View" }).getByRole("radio").all();

  for (const tab of tabs.slice(1)) {
    await tab.click();
    await expect(tab).toBeChecked();
    await ready(page);
    await look();
  }
}
