import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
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
    readFileSync("docs/integrator/library.md", "utf8"),
  );
  expect(node("--input-type=module", "--eval", example).stdout).toBe(`${printed}\n`);
});

test(
  "import and export work on a database that is being served",
  { tag: "@sweep" },
  async ({ server, request }) => {
    const run = (...words) => orderwright(...words, "--data", path.join(server.directory, "data"));
    const file = path.join(server.directory, "ours.csv");
    writeFileSync(file, 'Key,Name,Units This Year\n007,=Formula Ltd,"1,234"\n');

    expect(run("import", file, "--as", "customer")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("--decimal point"),
    });
    expect(
      run("import", file, "--as", "customer", "--decimal", "point", "--dry-run").stdout,
    ).toContain("1 added");
    expect(
      JSON.parse(
        run("import", file, "--as", "customer", "--decimal", "point", "--dry-run", "--json").stdout,
      ),
    ).toEqual({
      ok: true,
      kind: "CUSTOMER",
      committed: false,
      counts: expect.objectContaining({ added: 1 }),
      entries: expect.objectContaining({ added: [expect.objectContaining({ rows: [2] })] }),
      notices: [],
      losses: [],
      missingRecords: [],
    });
    expect(run("export", "CUSTOMER").stdout).not.toContain("Formula");

    expect(run("import", file, "--as", "customer", "--decimal", "point").status).toBe(0);
    expect(run("export", "CUSTOMER").stdout).toMatch(
      /^Key,Name,.*\n007,'=Formula Ltd,Yes,.*,1234,/,
    );
    expect(
      (await (await request.get("/api/ui/records?object=CUSTOMER&search=007")).json()).records,
    ).toMatchObject([{ name: "=Formula Ltd" }]);

    writeFileSync(file, run("export", "setup").stdout);
    expect(run("import", file).stdout).toContain("0 added, 0 changed");
    expect(run("import", "nowhere.csv").stderr).toContain("There is no such file.");
    expect(run("export", "nothing")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("Choose from"),
    });
  },
);

test("with --must-exist, a mistyped folder is refused and no database is made", async ({
  server,
}) => {
  const mistyped = path.join(server.directory, "dta");

  for (const words of [["check"], ["test"], ["generate"], ["export", "setup"]]) {
    const { status, stderr } = orderwright(...words, "--data", mistyped, "--must-exist");
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining(`There is no database in ${mistyped}`),
    ]);
  }

  expect(existsSync(mistyped)).toBe(false);
  expect(server.run("check", "--must-exist").status).toBe(0);
});
