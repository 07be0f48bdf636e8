import { chromium, type Page } from "@playwright/test";
import { sampleDocuments } from "@/db/schema/data";
import { valueOrThrow } from "@/lib/services/core/result";
import { saveCondition } from "@/lib/services/defaulting/conditions";
import { newCaller, serve } from "./app";
import { median, percentile, times, type Figure } from "./measure";

const ITEMS = ["AS54999", "AS61200", "DS27040", "RK42000", "CM20064"];
const EDITS = 40;

/** Runs in the page: from the Enter key to the first frame that shows a new total. */
function timeNextEdit(): Promise<number> {
  const totals = document.querySelector('[aria-label="Totals"]') as HTMLElement;

  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error("The total did not change.")), 10_000);

    let started = 0;
    addEventListener("keydown", ({ timeStamp }) => (started = timeStamp), {
      once: true,
      capture: true,
    });

    const observer = new MutationObserver(() => {
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - started)));
    });
    observer.observe(totals, { subtree: true, characterData: true, childList: true });
  });
}

async function editQuantities(page: Page, count: number): Promise<number[]> {
  const milliseconds: number[] = [];

  for (let edit = 0; edit < count; edit++) {
    const quantity = page
      .getByRole("row", { name: `line ${edit + 1}`, exact: true })
      .getByLabel("Quantity", { exact: true });
    await quantity.fill(String(edit + 3));

    const timed = page.evaluate(timeNextEdit);
    await page.waitForTimeout(150);
    await page.keyboard.press("Enter");
    milliseconds.push(await timed);
  }

  await page.getByRole("button", { name: "Start over" }).click();
  await page.waitForTimeout(1000);
  return milliseconds;
}

export async function preview(): Promise<Figure[]> {
  const caller = await newCaller();

  const lines = times(50, (index) => ({
    values: { LINE_NUMBER: index + 1, ITEM: ITEMS[index % ITEMS.length] ?? "", QUANTITY: 1 },
    payments: [],
  }));
  const content = {
    fromOpportunity: false,
    header: { values: { CUSTOMER: "HARBOR" } },
    lines,
    payments: [],
  };
  const { id } = caller.db
    .insert(sampleDocuments)
    .values({ type: "QUOTE", name: "Long", description: "", content, sample: false })
    .returning()
    .get();

  const server = await serve(caller);
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });

  await page.goto(`${server.url}/preview?sample=${id}`, { waitUntil: "networkidle" });
  await editQuantities(page, 10);
  const alone = await editQuantities(page, EDITS);

  valueOrThrow(
    saveCondition(caller, {
      entity: "HEADER",
      name: "New",
      tests: [{ group: 1, attribute: "FOB", operator: "isEmpty" }],
    }),
  );
  const compared = await editQuantities(page, EDITS);

  await browser.close();
  server.stop();

  return [
    { what: "an edit on a 50-line quote, median", value: median(alone), unit: "ms" },
    { what: "the same, 95th percentile", value: percentile(alone, 0.95), unit: "ms", atMost: 100 },
    {
      what: "while a changed draft is compared with live, median",
      value: median(compared),
      unit: "ms",
    },
    {
      what: "the same, 95th percentile",
      value: percentile(compared, 0.95),
      unit: "ms",
      atMost: 100,
    },
  ];
}
