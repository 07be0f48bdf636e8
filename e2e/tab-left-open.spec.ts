import {
  button,
  dialog,
  enter,
  expectNotLive,
  goTo,
  input,
  ready,
  reload,
  save,
  visit,
} from "./support/analyst";
import { expect, test } from "./support/test";

test.use({ refusals: [409] });

/**
 * Makes the page one of an earlier build: its scripts and the status name that build.
 * After `upgrade`, the server says what it is, and no longer knows the page's actions.
 */
async function earlierBuild(page) {
  const { build } = await (await page.request.get("/api/ui/status")).json();
  const isOld = { server: true, page: true };

  await page.route(/_next\/static.*\.js|api\/ui\/status/, async (route) => {
    if (!isOld.server) return route.continue();

    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replaceAll(build, "earlier") });
  });

  await page.route("**", (route) => {
    const headers = route.request().headers();
    if (route.request().isNavigationRequest()) isOld.page = isOld.server;
    if (isOld.server || !isOld.page || !headers["next-action"]) return route.fallback();

    return route.continue({ headers: { ...headers, "next-action": "7f".repeat(21) } });
  });

  return () => void (isOld.server = false);
}

async function reloadFrom(scope, page) {
  await Promise.all([page.waitForEvent("load"), button(scope, "Reload").click()]);
  await ready(page);
  await expect(page.getByText("has been upgraded")).toHaveCount(0);
}

const toasts = (page) => page.getByRole("region", { name: /Notifications/ });

test("a save after an upgrade asks for a reload, and works after it", async ({ page }) => {
  const upgrade = await earlierBuild(page);
  await visit(page, "/profiles?selected=ASO_QUOTE_DURATION");
  await input(page, "Value").fill("45");

  upgrade();
  await button(page, "Save").click();
  await expect(page.getByText("Reload this tab, and try again.")).toBeVisible();
  await reloadFrom(page.getByRole("main"), page);

  await expect(input(page, "Value")).toHaveValue("45");
  await save(page);
  await expectNotLive(page, 1);

  // Edits come back once, and an ordinary reload keeps none.
  await input(page, "Value").fill("60");
  page.on("dialog", (prompt) => prompt.accept());
  await reload(page);
  await expect(input(page, "Value")).toHaveValue("45");
});

test(
  "what was typed in a dialog is there when the dialog is opened again",
  { tag: "@sweep" },
  async ({ page }) => {
    const upgrade = await earlierBuild(page);
    await visit(page, "/data?object=FOB");
    await button(page, "New record").click();
    await input(dialog(page), "Name").fill("Quayside");

    upgrade();
    await button(dialog(page), "Save").click();
    await reloadFrom(dialog(page), page);

    await expect(toasts(page)).toContainText("Open the same form again");
    await button(page, "New record").click();
    await expect(input(dialog(page), "Name")).toHaveValue("Quayside");
  },
);

test(
  "a tab that is returned to is told at once, and keeps the preview's edits",
  { tag: "@sweep" },
  async ({ page }) => {
    const upgrade = await earlierBuild(page);
    await visit(page, "/");
    await goTo(page, "Preview");
    await enter(page, "PO Number", "PO-1");
    await expect(button(page, "Why? PO Number: entered")).toBeVisible();

    upgrade();
    await page.evaluate(() => dispatchEvent(new Event("visibilitychange")));
    await expect(toasts(page)).toContainText("Orderwright has been upgraded.");
    await enter(page, "PO Number", "PO-2");
    await reloadFrom(toasts(page), page);

    await expect(input(page, "PO Number")).toHaveValue("PO-2");
  },
);
