import path from "node:path";
import { expect, test } from "vitest";
import { openDatabase } from "@/db/connection";
import { newCaller, valueOf } from "@/lib/testing/app";
import { getRequestsScreen } from "../../pricing/requests/queries";
import { refreshPreview } from "./refresh-preview";
import { runPreview } from "./run-preview";

const start = { sample: 1 };

test("only the lines that the browser does not hold are sent", async () => {
  const caller = await newCaller();
  const held = valueOf(refreshPreview(caller, { start }));
  const edits = [{ action: "pin", target: { line: 1 }, attribute: "QUANTITY", pinned: true }];

  const { lines } = valueOf(refreshPreview(caller, { start, edits, heldTags: held.tags }));

  expect(lines.flatMap((line) => line?.target ?? [])).toEqual([{ line: 1 }]);
  expect(lines.map((line, index) => line ?? held.lines[index])).toEqual(
    valueOf(runPreview(caller, { start, edits })).lines,
  );
});

test("its pricing is kept for the Request Viewer after the answer", async () => {
  const later = [];
  const caller = { ...(await newCaller()), afterAnswer: (work) => later.push(work) };
  const preview = valueOf(refreshPreview(caller, { start })).totals.fingerprint;

  expect(getRequestsScreen(caller, { preview }).isGone).toBe(true);

  later.forEach((work) => work());
  expect(getRequestsScreen(caller, { preview }).request.name).toMatch(/^Preview of/);
});

test("it does not wait for another writer, such as a large import", async () => {
  const caller = await newCaller();
  const other = openDatabase(path.dirname(caller.db.$client.name)).$client;

  other.exec("BEGIN IMMEDIATE");
  const { totals } = valueOf(refreshPreview(caller, { start }));
  other.close();

  expect(totals).toEqual(valueOf(runPreview(caller, { start })).totals);
});

test("its pricing is kept once that writer is done", async () => {
  let keeping;
  const caller = { ...(await newCaller()), afterAnswer: (work) => (keeping = work) };
  const other = openDatabase(path.dirname(caller.db.$client.name)).$client;
  const preview = valueOf(refreshPreview(caller, { start })).totals.fingerprint;

  other.exec("BEGIN IMMEDIATE");
  const kept = keeping();
  other.close();
  await kept;

  expect(getRequestsScreen(caller, { preview }).request.name).toMatch(/^Preview of/);
});
