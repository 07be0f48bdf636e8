import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

const STANDARDS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** The page as it is now passes axe, and fits its window. */
export async function expectAccessible(page) {
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
  await expect(page.locator("[data-sonner-toast]")).toHaveCount(0);

  // What is half under the title bar, or a dialog's Save bar, would count as too small a target.
  await page.evaluate(() => {
    scrollTo(0, 0);
    document.querySelector("[role=dialog] form")?.parentElement.scrollTo(0, 1e6);
  });

  const { violations } = await new AxeBuilder({ page }).withTags(STANDARDS).analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html.slice(0, 200)}`),
  );

  expect.soft(found, page.url()).toEqual([]);
  expect
    .soft(await page.evaluate(() => document.documentElement.scrollWidth), page.url())
    .toBeLessThanOrEqual(page.viewportSize().width);
}
