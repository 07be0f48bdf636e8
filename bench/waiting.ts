import assert from "node:assert/strict";
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { chromium, type Page } from "@playwright/test";
import { generateRelease } from "@/lib/services/changes/releases/generate-release";
import { valueOrThrow } from "@/lib/services/core/result";
import { newCaller, serve } from "./app";
import { post } from "./http";
import { customersFile, growCompany, importCustomers } from "./large-company";
import { median, millisecondsOf, race, type Figure } from "./measure";
import { variedOrder } from "./orders/workload";

// A large company's server, with order entry going on while something long happens beside it.

const SMALL_CALL = { entity: "HEADER", values: { CUSTOMER: "HARBOR" } };

const [NOT_LIVE, LIVE] = [/1 change not live/, /All live/];

/** For each of the requests, the longest time that it took while `work` was going on. */
async function longestDuring(
  url: string,
  work: () => Promise<unknown>,
  requests: object[] = [SMALL_CALL],
): Promise<number[]> {
  const threads = requests.map((request) => {
    const workerData = { url: `${url}/api/v1/defaults`, body: JSON.stringify(request) };
    return new Worker("./bench/small-calls.mjs", { workerData });
  });
  const answers = (): Promise<number[]> =>
    Promise.all(threads.map(async (thread) => (await once(thread, "message"))[0] as number));

  await answers();
  await work();

  for (const thread of threads) thread.postMessage("longest?");
  return answers();
}

async function load(url: string): Promise<void> {
  assert.match(await (await fetch(url)).text(), /<h1/);
}

/** From the click until the count of changes that are not live has followed. */
async function switchRule(page: Page, changes: RegExp): Promise<void> {
  await page.getByRole("switch").first().click();
  await page.getByText(changes).first().waitFor();
}

async function generate(page: Page): Promise<void> {
  await page.getByRole("button", { name: /^Generate \d/ }).click();
  await page
    .getByText(/Release \d+ is live/)
    .first()
    .waitFor({ timeout: 60_000 });
}

export async function waiting(): Promise<Figure[]> {
  const caller = await newCaller();
  await growCompany(caller);
  valueOrThrow(generateRelease(caller, {}));

  const { url, stop } = await serve(caller);
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });

  await longestDuring(url, () => setTimeout(3000));

  const [huge, file] = [variedOrder(5000), Buffer.from(customersFile(250_000, "N"))];
  const [order] = await longestDuring(url, () => post(`${url}/api/v1/documents`, huge));

  const screens = { home: () => load(url), review: () => load(`${url}/changes`) };
  const [duringScreens] = await longestDuring(url, () => race(screens, 2));

  await page.goto(`${url}/rules?entity=HEADER&attribute=PRICE_LIST`, { waitUntil: "networkidle" });
  const switches: number[] = [];

  for (let turn = 0; turn < 9; turn++) {
    switches.push(await millisecondsOf(() => switchRule(page, turn % 2 ? LIVE : NOT_LIVE)));

    // As a person does, it lets Try it and the checks catch up.
    await setTimeout(2000);
  }

  const warm = await race(screens, 7);

  await page.goto(`${url}/changes`, { waitUntil: "networkidle" });
  const [generating] = await longestDuring(url, () => generate(page).then(() => setTimeout(2000)));
  await browser.close();

  const [duringImport, commit = NaN] = await longestDuring(url, () => importCustomers(url, file), [
    SMALL_CALL,
    { ...SMALL_CALL, commit: true },
  ]);

  stop();

  const wait = (what: string, value = NaN): Figure => ({
    what: `a small call's longest wait during ${what}`,
    value,
    unit: "ms",
    atMost: 150,
  });

  return [
    wait("a 5,000-line order", order),
    wait("Home and Review", duringScreens),
    wait("Generate", generating),
    wait("an import of 250,000", duringImport),
    { what: "a committing call's longest wait during that import", value: commit, unit: "ms" },
    { what: "Home", value: warm.home, unit: "ms", atMost: 500 },
    { what: "Review and Generate", value: warm.review, unit: "ms", atMost: 500 },
    {
      what: "switching a rule on or off",
      value: median(switches.slice(2)),
      unit: "ms",
      atMost: 500,
    },
  ];
}
