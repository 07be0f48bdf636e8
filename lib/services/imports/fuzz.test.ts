import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { newCaller } from "@/lib/testing/app";
import { exported } from "@/lib/testing/files";
import { importFile } from "./import-file";

const RUNS = Number(process.env.FUZZ_RUNS ?? 1);

const PIECES = [
  "",
  '"',
  ",",
  ";",
  "\n",
  "\r",
  "\0",
  "\uFEFF",
  "=",
  "-",
  ".",
  "/",
  "1e999",
  "99999999999999999999",
  "31/02/2027",
  "__proto__",
  "<a>",
  "</row>",
  "&#0;",
  'r="XFD1048576"',
  "😀",
];

const splice = fc.tuple(
  fc.nat(),
  fc.nat(12),
  fc.oneof(
    fc.constantFrom(...PIECES).map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 4 }),
  ),
);
const splices = fc.noBias(fc.array(splice, { minLength: 1, maxLength: 4 }));

function damaged(bytes, edits) {
  return edits.reduce((all, [at, cut, piece]) => {
    const start = at % (all.length + 1);
    return Buffer.concat([all.subarray(0, start), piece, all.subarray(start + cut)]);
  }, Buffer.from(bytes));
}

/** Imports each file as a dry run. Each must be accepted, or refused in words. */
async function fuzz(caller, files, numRuns) {
  const seen = new Set();

  const property = fc.asyncProperty(files, async (bytes) => {
    const { problem, entries } = await importFile(caller, Buffer.from(bytes), {
      allowUnknown: true,
    });
    const texts = [problem, ...entries.refused].flatMap((each) => each?.text ?? []);

    for (const text of texts)
      expect(text).not.toMatch(/^$|Cannot read prop|is not a function|is not iterable|\[object /);
    seen.add(texts.length > 0 ? "refused" : "accepted");
  });

  await fc.assert(property, { seed: 8, numRuns: numRuns * RUNS, endOnFailure: true });
  expect([...seen].sort()).toEqual(["accepted", "refused"]);
}

test("a damaged CSV file of any kind", async () => {
  const samples = readdirSync("public/samples").filter((name) => name.endsWith(".csv"));
  const files = fc
    .tuple(fc.constantFrom(...samples), splices)
    .map(([name, edits]) => damaged(readFileSync(`public/samples/${name}`), edits));

  await fuzz(await newCaller(), files, 150);
});

test("a workbook that is damaged as an archive, or in one of its parts", async () => {
  const caller = await newCaller();
  const workbook = await exported(caller, "CUSTOMER", "xlsx");
  const parts = unzipSync(workbook);

  const inPart = fc
    .tuple(fc.constantFrom(...Object.keys(parts)), splices)
    .map(([name, edits]) => zipSync({ ...parts, [name]: damaged(parts[name], edits) }));

  await fuzz(
    caller,
    fc.oneof(
      inPart,
      splices.map((edits) => damaged(workbook, edits)),
    ),
    100,
  );
});

test("a setup with any one value swapped for another", async () => {
  const caller = await newCaller();
  const json = await exported(caller, "setup");

  const values = [...json.matchAll(/(?<=": )("[^"\\]*"|\d+|true|false)/g)];
  const others = fc.oneof(
    fc.constantFrom(...values.map(([text]) => text)),
    fc.constantFrom("null", "[]", "{}", "-1", "1e999", '""', '"__proto__"', "["),
  );

  const files = fc
    .noBias(fc.tuple(fc.constantFrom(...values), others))
    .map(([{ index, 0: text }, other]) =>
      strToU8(json.slice(0, index) + other + json.slice(index + text.length)),
    );

  await fuzz(caller, files, 40);
});
