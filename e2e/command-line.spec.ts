import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "./support/test";

const node = (...words) => spawnSync(process.execPath, words, { encoding: "utf8" });
const orderwright = (...words) => node("dist/cli.js", ...words);

test("serve listens on loopback, and answers the health check", async ({ server, request }) => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  expect(await (await request.get("/api/health")).json()).toEqual({ status: "ok", release: 1 });
});

test("a failure goes to stderr with its cause, and exits non-zero", async ({ server }) => {
  const notAFolder = path.join(server.directory, "file");
  writeFileSync(notAFolder, "");

  for (const [words, cause] of [
    [
      ["--port", new URL(server.url).port, "--data", server.directory],
      "another program is using it",
    ],
    [["--port", "http"], "Give a number from 0 to 65535"],
    [["--time-zone", "Mars"], "Give a time zone"],
    [["--data", notAFolder], "Cannot use the data in"],
  ]) {
    expect(orderwright("serve", ...words)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  }

  expect(orderwright("serve", "--help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--data"),
  });
});

test("the built library runs by its package name, with its memory limit in force", () => {
  const script = `
    import { createEngine } from "orderwright";

    const engine = await createEngine({
      entities: [{ code: "E", attributes: [{ code: "A", type: "number" }] }],
      functions: [{ code: "F", body: "return new ArrayBuffer(64e6).byteLength" }],
      rules: [{ entity: "E", attribute: "A", precedence: 1, condition: "ALWAYS", sources: [{ type: "function", function: "F" }] }],
    });
    console.log(engine.applyDefaults({ entity: "E", context: { today: "2027-03-01" } }).messages[0].text);
  `;

  expect(node("--input-type=module", "--eval", script).stdout).toContain("out of memory");
});

test("the first example in the library's guide prints what it says", () => {
  const [, example, printed] = /```js\n(.*?\/\/ (\w+))\n```/s.exec(
    readFileSync("docs/library.md", "utf8"),
  );
  expect(node("--input-type=module", "--eval", example).stdout).toBe(`${printed}\n`);
});
