import { expect } from "@playwright/test";
import { button, dialog, input, pick, ready } from "./analyst";

/** `file` is a path, or a name with its rows. */
export async function choose(page, file, ...rows) {
  const made = { name: file, mimeType: "text/csv", buffer: Buffer.from(`${rows.join("\n")}\n`) };

  await input(page, "File")
    .and(page.locator("input"))
    .setInputFiles(rows.length > 0 ? made : file);
}

export async function confirm(page) {
  await button(page, "Import").click();
  await expect(page.getByText(/^Imported\./)).toBeVisible();
}

export async function readAs(page, heading, column) {
  await pick(page, `Import ${heading} as`, column);
  await ready(page);
}

export async function setForAll(page, column, value) {
  const form = page.getByRole("form", { name: `One ${column}` });
  if ((await form.count()) === 0) await pick(page, "One value for all rows", column);

  await form.getByRole("textbox").fill(value);
  await button(form, "Use").click();
  await ready(page);
}

/** Opens a dialog by its button, lets `fill` work in it, and accepts it. */
export async function settle(page, opener, fill?) {
  await button(page, opener).click();
  await fill?.(dialog(page));
  await dialog(page)
    .getByRole("button", { name: /^(Add|Apply)$/ })
    .click();
  await ready(page);
}
