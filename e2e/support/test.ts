import { test as base, expect } from "@playwright/test";
import { Server } from "./server";
import { WarmServer } from "./warm-server";

export { expect };

export const test = base.extend<{
  server: Server;
  empty: boolean;
  refusals: number[];
  allHeaderFields: boolean;
}>({
  empty: [false, { option: true }],
  allHeaderFields: [true, { option: true }],
  /** The statuses that a test provokes on purpose. */
  refusals: [[], { option: true }],

  server: async ({ empty }, use, info) => {
    const server = empty ? new Server() : new WarmServer();
    if (empty) server.flags.push("--empty");

    await server.start();
    await use(server);
    await server.dispose();

    if (info.status !== info.expectedStatus) console.error(server.log.slice(-5000));
  },

  baseURL: ({ server }, use) => use(server.url),

  // Any test fails on an error in the browser, other than from a server that it stopped itself.
  page: async ({ page, refusals, allHeaderFields }, use) => {
    const errors = [];
    const expected = ["net::ERR_", ...refusals.map((status) => `status of ${status}`)];

    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => {
      if (message.type() === "error" && !expected.some((text) => message.text().includes(text)))
        errors.push(`${message.text()} at ${message.location().url}`);
    });

    // The preview opens with its main header fields only, until someone asks for all.
    if (allHeaderFields)
      await page.addInitScript(
        () => location.host && localStorage.setItem("all header fields", "true"),
      );

    // Finds tests that count on the browser being quick.
    if (process.env.SLOWDOWN) {
      const browser = await page.context().newCDPSession(page);
      await browser.send("Emulation.setCPUThrottlingRate", { rate: Number(process.env.SLOWDOWN) });
    }

    await use(page);
    expect(errors).toEqual([]);
  },
});
