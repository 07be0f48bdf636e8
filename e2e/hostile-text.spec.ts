import { writeFileSync } from "node:fs";
import path from "node:path";
import Papa from "papaparse";
import { askWhy, eachView, visit } from "./support/analyst";
import { actionNamed, builtPaths, callAction } from "./support/built-app";
import { become, member } from "./support/team";
import { expect, test } from "./support/test";

const MARKUP = `"'><i data-hit>\${1}</script>`;
const NAMES = ["__proto__", "constructor", "toString"];

const spoiled = (name, index) => NAMES[index] ?? `${name}${MARKUP}`;

/** Renames whatever may be renamed. Of what is seeded, that is only the dictionary. */
function spoil(list, isDictionary) {
  for (const [index, item] of Object.entries(list)) {
    if (typeof item !== "object" || item === null) continue;

    if (item.seeded && !isDictionary) continue;

    if (typeof item.name === "string") item.name = spoiled(item.name, index);
    if (typeof item.description === "string") item.description = MARKUP;
    spoil(item, isDictionary || ["objects", "entities"].includes(index));
  }
}

function importFile(server, name, content, ...flags) {
  writeFileSync(path.join(server.directory, name), content);
  expect(server.run("import", name, ...flags).stderr).not.toContain("orderwright:");
}

test(
  "markup and names like __proto__ stay text on every page",
  { tag: "@sweep" },
  async ({ page, server }) => {
    test.setTimeout(400_000);

    for (const object of ["CUSTOMER", "ITEM", "WAREHOUSE", "PAYMENT_TERMS", "SHIPPING_METHOD"]) {
      const rows = Papa.parse(server.run("export", object).stdout, {
        skipEmptyLines: true,
      }).data.slice(1);
      const renamed = rows.map(([key, name], index) => [key, spoiled(name, index)]);
      const added = [...NAMES, "hasOwnProperty", MARKUP].map((key) => [key, `Named by ${key}`]);

      importFile(
        server,
        "records.csv",
        Papa.unparse([["Key", "Name"], ...renamed, ...added]),
        "--as",
        object,
      );
    }

    const setup = JSON.parse(server.run("export", "setup").stdout);
    spoil(setup);
    importFile(server, "setup.json", JSON.stringify(setup));

    for (const name of ["hasOwnProperty", MARKUP]) {
      const tests = [{ group: 1, attribute: "CUSTOMER", operator: "=", value: name }];
      const request = {
        start: { blank: "ORDER" },
        edits: [{ action: "set", target: {}, attribute: "CUSTOMER", value: name }],
      };

      for (const [action, input] of Object.entries({
        saveCondition: { entity: "HEADER", name, description: name, tests },
        saveFunction: {
          name,
          description: name,
          entity: "HEADER",
          body: `return ${JSON.stringify(name)};`,
        },
        saveSequence: { name, next: 1 },
        saveSample: { name, description: name, ...request },
        createKey: { name, scopes: ["evaluate"] },
      })) {
        expect(
          (await callAction(server, actionNamed(action), input)).result.problems,
          action,
        ).toBeUndefined();
      }

      if (name !== MARKUP)
        expect(server.run("generate", "--note", MARKUP, "--override", MARKUP).status).toBe(0);
    }

    await become(page, server, await member(server, "admin"));
    server.run("user", "add", "other@example.com", "--role", "viewer", "--name", MARKUP);

    const showingIt = new Set();

    async function expectText() {
      const text = await page.locator("body").innerText();

      expect.soft(await page.locator("[data-hit]").count(), page.url()).toBe(0);
      expect
        .soft(text, page.url())
        .not.toMatch(/Something went wrong|\[object Object\]|native code/);
      if (text.includes(MARKUP)) showingIt.add(new URL(page.url()).pathname);
    }

    for (const each of builtPaths("page")) await eachView(page, each, expectText);

    await visit(page, "/preview");
    await (await askWhy(page, `Currency${MARKUP}`)).getByRole("link").first().waitFor();
    await expectText();

    expect([...showingIt]).toEqual(
      expect.arrayContaining([
        "/",
        "/preview",
        "/rules",
        "/conditions",
        "/functions",
        "/data",
        "/changes",
        "/settings",
        "/pricing/lists",
        "/availability/supply",
      ]),
    );
  },
);
