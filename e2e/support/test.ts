import { test as base, expect } from "@playwright/test";
import { Server } from "./server";

export { expect };

export const test = base.extend<{ server: Server; empty: boolean }>({
  empty: [false, { option: true }],

  server: async ({ empty }, use) => {
    const server = new Server();
    if (empty) server.flags.push("--empty");

    await server.start();
    await use(server);
    await server.dispose();
  },

  baseURL: ({ server }, use) => use(server.url),

  // Any test fails on an error in the browser, other than from a server that it stopped itself.
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => {
      if (message.type() === "error" && !message.text().includes("net::ERR_"))
        errors.push(message.text());
    });

    await use(page);
    expect(errors).toEqual([]);
  },
});
