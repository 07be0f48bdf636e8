import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

const STANDARDS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** The page as it is now passes axe, and fits its window. */
export async function expectAccessible(page) {
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);

  await page.evaluate(() => {
    // A toast covers things for a few seconds, which are not worth waiting for.
    for (const toast of document.querySelectorAll("[data-sonner-toast]"))
      toast.style.display = "none";

    // A colour that is still on its way would be judged as it is now.
    for (const each of document.getAnimations()) if (each instanceof CSSTransition) each.finish();

    // What is half under the title bar, or a dialog's Save bar, would count as too small a target.
    scrollTo(0, 0);
    document.querySelector("[role=dialog] form")?.parentElement.scrollTo(0, 1e6);
  });

  // Otherwise axe opens a second page for the sake of frames, and describes each element that passes.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .withTags(STANDARDS)
    .analyze();

  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html.slice(0, 200)}`),
  );

  expect.soft(found, page.url()).toEqual([]);
  expect
    .soft(await page.evaluate(() => document.documentElement.scrollWidth), page.url())
    .toBeLessThanOrEqual(page.viewportSize().width);
}
