import { execFileSync, execSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { Worker } from "node:worker_threads";
import { generateApi } from "swagger-typescript-api";
import { loadSandbox } from "@/lib/sandbox";
import { prepareDatabase } from "@/lib/services/administration/install/prepare-database";
import { generateRelease } from "@/lib/services/changes/releases/generate-release";
import { COMMAND_LINE } from "@/lib/services/core/actor";
import { importFile } from "@/lib/services/imports/import-file";
import {
  button,
  chooseFromMenu,
  input,
  openSample,
  pick,
  picker,
  ready,
  region,
  save,
  visit,
} from "./support/analyst";
import { expect, test } from "./support/test";

const node = (words, options = {}) =>
  stripVTControlCharacters(execFileSync(process.execPath, words, { encoding: "utf8", ...options }));
const shell = (command) => JSON.parse(execSync(command, { encoding: "utf8", stdio: "pipe" }));

test("the examples of the integration guide give what it says", async ({ server }) => {
  const guide = ["integration", "embedding"]
    .map((page) => readFileSync(`docs/integrator/${page}.md`, "utf8"))
    .join("")
    .replaceAll("http://127.0.0.1:3000", server.url);
  const calls = [...guide.matchAll(/```sh\n(curl [^`]*?)\n# (.*)\n```/g)];

  expect(calls).toHaveLength(guide.match(/^curl /gm).length);
  for (const [, command, answer] of calls)
    expect(shell(command), command).toMatchObject(JSON.parse(answer));

  const [, code, printed] = /```js\n([^]*?\/\/ (1 .*))\n```/.exec(guide);
  expect(node(["--input-type=module", "--eval", code]).trim()).toBe(printed);
});

test(
  "a client that is generated from the OpenAPI document compiles, and defaults a quote",
  { tag: "@sweep" },
  async ({ server }) => {
    const spec = await (await fetch(`${server.url}/api/v1/openapi.json`)).json();
    const { files } = await generateApi({ spec, output: false, silent: true });

    // The generator switches the type check off for its own file, and this is about that file too.
    writeFileSync(
      path.join(server.directory, "api.mts"),
      files[0].fileContent.replace("// @ts-nocheck", ""),
    );
    writeFileSync(
      path.join(server.directory, "use.mts"),
      `import { Api } from "./api.mjs";
     const { api } = new Api({ baseUrl: "${server.url}" });
     const { data } = await api.completeDocument({ type: "QUOTE", header: { values: { CUSTOMER: "HARBOR" } } });
     const release: number = data.release;
     console.log(release, data.header.values.CURRENCY, data.pricing?.total);
     // @ts-expect-error A request needs its entity.
     void (() => api.applyDefaults({}));`,
    );

    const options = { cwd: server.directory };
    node(
      [
        path.resolve("node_modules/typescript/bin/tsc"),
        "use.mts",
        "--strict",
        "--module",
        "nodenext",
        "--target",
        "es2022",
      ],
      options,
    );

    expect(node(["use.mjs"], options).trim()).toBe("1 USD 0.00");
  },
);

test.describe("under load", () => {
  test.use({ empty: true });

  /** A setup in which a header's value, a line's value and a price all tell which release they are of. */
  const setupFor = (release) => ({
    rules: [
      ["HEADER", "PO_NUMBER", String(release)],
      ["LINE", "SHIPPING_INSTRUCTIONS", String(release)],
    ].map(([entity, attribute, value]) => ({
      entity,
      attribute,
      precedence: 1,
      condition: "ALWAYS",
      sources: [{ type: "constant", value }],
    })),
    pricing: {
      priceLists: [
        {
          code: "P",
          currency: "USD",
          lines: [{ product: { attribute: "ITEM.ALL", value: "ALL" }, price: release }],
        },
      ],
    },
  });

  const LOAD = `
    const { parentPort, workerData: url } = require("node:worker_threads");
    const body = JSON.stringify({ type: "ORDER", header: { values: { PRICE_LIST: "P" } }, lines: Array(5).fill({ values: { ITEM: "X" } }) });

    for (let caller = 0; caller < 4; caller++) (async () => {
      for (;;) {
        const response = await fetch(url, { method: "POST", headers: { "content-type": "application/json" }, body });
        parentPort.postMessage({ status: response.status, ...(await response.json()) });
      }
    })();`;

  test(
    "20 generations fail no request, and each answer is wholly of the release that it names",
    { tag: "@sweep" },
    async ({ server }) => {
      const db = await prepareDatabase(path.join(server.directory, "data"), process.cwd());
      const caller = { actor: COMMAND_LINE, db, sandbox: await loadSandbox() };

      async function publish(release) {
        expect(
          (
            await importFile(caller, Buffer.from(JSON.stringify(setupFor(release))), {
              commit: true,
            })
          ).committed,
        ).toBe(true);
        expect(generateRelease(caller, {})).toMatchObject({ value: { release } });
      }

      await publish(2);

      const answers = [];
      const load = new Worker(LOAD, { eval: true, workerData: `${server.url}/api/v1/documents` });
      load
        .on("message", (answer) => answers.push(answer))
        .on("error", (error) => answers.push({ status: error.message }));
      await once(load, "message");

      for (let release = 3; release <= 22; release++) {
        await publish(release);
        while (answers.at(-1).status === 200 && answers.at(-1).release < release)
          await setTimeout(5);
      }

      await load.terminate();
      db.$client.close();

      expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200]));
      expect(new Set(answers.map(({ release }) => release)).size).toBe(21);

      for (const { release, header, lines, pricing } of answers) {
        const told = [
          header.values.PO_NUMBER,
          ...lines.map(({ values }) => values.SHIPPING_INSTRUCTIONS),
          ...pricing.lines.map(({ listPrice }) => listPrice),
        ];
        expect(new Set(told.map(Number))).toEqual(new Set([release]));
      }
    },
  );
});

test("a preview is copied as a curl command that gives the same order", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);

  const header = await openSample(page, "Harbor Tools quote");
  await input(header, "PO Number").fill(`O'Neil's "$HOME" \`id\``);
  await input(header, "PO Number").press("Enter");
  await ready(page);

  await chooseFromMenu(page, "Sample actions", "Copy as curl");
  await expect(page.getByText("Copied.")).toBeVisible();

  const answer = shell(await page.evaluate(() => navigator.clipboard.readText()));
  expect(answer.header.values.PO_NUMBER).toBe(`O'Neil's "$HOME" \`id\``);
  await expect(region(page, "Lines")).toContainText(
    Number(answer.pricing.total).toLocaleString("en", { minimumFractionDigits: 2 }),
  );
});

test("the reference's examples run, and calls are recorded once that is switched on", async ({
  page,
}) => {
  await visit(page, "/changes?view=impact");
  await pick(page, "Calls to Record", "All");
  await save(page);
  await expect(picker(page, "Calls to Record")).toHaveText("All");

  await visit(page, "/reference");
  await button(region(page, "Request"), "header").click();
  await expect(region(page, "Request")).toContainText("attributes never to clear");

  await button(page, "Run").click();
  await expect(page.getByRole("status", { name: "Answer" })).toContainText(
    /200 OK.*"CUSTOMER": "HARBOR"/s,
  );

  await page.getByRole("button", { name: /^Download the live release/ }).click();
  await button(page, "Run").click();
  await expect(page.getByRole("status", { name: "Answer" })).toContainText('"format": 1');

  await visit(page, "/changes?view=impact");
  await expect(region(page, "Recorded calls")).toContainText("1 kept");
});
