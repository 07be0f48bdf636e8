import { csvOf, HEADINGS, inventCompany } from "@/lib/testing/company";
import { expectAccessible } from "./support/accessible";
import { askWhy, button, generate, goTo, input, ready, region, visit } from "./support/analyst";
import { choose, confirm } from "./support/importing";
import { expect, test } from "./support/test";

test("Home leads to what people keep correcting, and to the orders behind it", async ({ page }) => {
  await visit(page, "/");
  await goTo(page, "Past Orders");
  await expect(page.getByRole("status", { name: "Fit" })).toContainText("%", { timeout: 60_000 });

  await page.getByRole("table", { name: "Fit by attribute" }).getByText("Payment Terms").click();
  await expect(region(page, "Order Header › Payment Terms")).toContainText("Net 15");
  await expectAccessible(page);

  await page.getByRole("radio", { name: "Orders" }).click();
  await input(page, "Number, customer or any value").fill("64005");
  await expect(page.getByRole("table", { name: "Past orders" }).getByRole("link")).toHaveCount(1);
  await page.getByRole("link", { name: /64005/ }).click();
  await expect(await askWhy(region(page, /64005/), "Price List")).toContainText("Recorded: Japan");
});

test.describe("from an empty database", () => {
  test.use({ empty: true });

  test(
    "imported orders lead to a suggestion, which is published",
    { tag: "@sweep" },
    async ({ page, request }) => {
      const { orders } = inventCompany(1, 400, 12);

      await visit(page, "/");
      await goTo(page, "Past Orders");
      await page.getByRole("link", { name: "Import past orders" }).first().click();
      await ready(page);
      await choose(page, "orders.csv", csvOf(HEADINGS, orders));
      await page.getByLabel(/^Create the missing/).check();
      await confirm(page);

      await goTo(page, "Past Orders");
      await page.getByRole("radio", { name: "Suggestions" }).click();

      const card = region(page, "Order Header › Request Date");
      await expect(card).toContainText("Date Ordered + 9 days", { timeout: 60_000 });
      await expectAccessible(page);
      await button(card, "Accept").click();
      await expect(card).toContainText("Accepted");
      await generate(page);

      const header = { values: { CUSTOMER: "C1", ORDERED_DATE: "2031-03-01" } };
      const answer = await request.post("/api/v1/documents", { data: { type: "ORDER", header } });
      expect((await answer.json()).header.values.REQUEST_DATE).toBe("2031-03-10");
    },
  );
});
