import { expect, test } from "vitest";
import { generateRelease } from "@/lib/services/changes/releases/generate-release";
import { handingOver, isHandingOver, takeOver } from "@/lib/services/changes/releases/hand-over";
import { saveRule } from "@/lib/services/defaulting/rules/save-rule";
import { getRecording, saveRecording } from "@/lib/services/evaluation/calls/recording";
import { apiValue, callApi, laptops } from "@/lib/testing/api";
import { newCaller, newRule, valueOf } from "@/lib/testing/app";

const HEADER = { entity: "HEADER", values: { CUSTOMER: "HARBOR" } };
const ORDER = { type: "ORDER", header: { values: HEADER.values }, lines: laptops(2).lines };

const changeDraft = (caller) =>
  valueOf(saveRule(caller, newRule("PO_NUMBER", [{ type: "constant", value: "New" }])));

test("each call asks for the lane that its work needs", async () => {
  const caller = await newCaller();
  const etag = (await callApi(caller, "/releases/live")).headers.get("etag");

  for (const [path, body, expected, headers] of [
    ["/documents", ORDER, undefined],
    ["/defaults?release=1", HEADER, undefined],
    ["/releases/live", undefined, undefined, { "if-none-match": etag }],
    ["/documents", { ...ORDER, lines: Array(200).fill({}) }, "large"],
    ["/documents", { ...ORDER, lines: Array(20).fill({}), trace: true }, "large"],
    ["/defaults/batch", { requests: Array(201).fill(HEADER) }, "large"],
    ["/defaults?release=2", HEADER, "large"],
    ["/releases/live", undefined, "large"],
    ["/data-changes", undefined, "large"],
    ["/defaults/batch", { requests: [HEADER, { ...HEADER, commit: true }] }, "write"],
    ["/promise", { lines: [{ action: 110 }] }, "write"],
    ["/records/CUSTOMER", { records: [] }, "write"],
    ["/supply-demand", {}, "write"],
  ]) {
    const asked = [];
    await callApi(caller, path, body, headers, { needs: (lane) => asked.push(lane) });

    expect(asked[0], path).toBe(expected);
  }
});

test("a call that does not commit hands its notes on, and writes nothing itself", async () => {
  const caller = await newCaller();
  const notes = [];

  valueOf(saveRecording(caller, { calls: "all" }));
  await callApi(
    caller,
    "/documents",
    ORDER,
    {},
    { needs() {}, keepLater: (more) => notes.push(...more) },
  );

  expect(structuredClone(notes)).toMatchObject([
    { release: 1, recorded: { type: { code: "ORDER" } } },
  ]);
  expect(getRecording(caller).count).toBe(0);
});

test("Generate returns only when a server has loaded the release, and till then the old one answers", async () => {
  const caller = await newCaller();
  const events = [];

  changeDraft(caller);
  const generating = handingOver(generateRelease)(caller, {}).then(() => events.push("generated"));

  expect(isHandingOver(caller.db, 1)).toBe(true);
  expect(
    (await callApi(caller, "/defaults", HEADER, {}, { needs() {}, standIn: 1 })).body,
  ).toMatchObject({ release: 1, values: { PO_NUMBER: null } });

  // Longer than Generate waits for a server that does not show itself.
  const load = new Promise((resolve) => setTimeout(resolve, 500)).then(() => events.push("loaded"));
  await Promise.all([takeOver(caller.db, 1, load), generating]);

  expect(events).toEqual(["loaded", "generated"]);
  expect(isHandingOver(caller.db, 1)).toBe(false);
});

test("without a server, or when it is refused, Generate leaves no marker behind", async () => {
  const caller = await newCaller();

  expect((await handingOver(generateRelease)(caller, {})).ok).toBe(false);
  expect(isHandingOver(caller.db, 1)).toBe(false);

  changeDraft(caller);
  expect(valueOf(await handingOver(generateRelease)(caller, {})).release).toBe(2);
  expect(isHandingOver(caller.db, 1)).toBe(false);
});

test("a brief answer is the whole one, less origins and pricing attributes", async () => {
  const caller = await newCaller();

  for (const [path, request] of [
    ["/documents", ORDER],
    ["/price", laptops(2)],
  ]) {
    const whole = JSON.stringify(await apiValue(caller, path, request));
    const emptied = JSON.parse(whole, (key, value) =>
      ["origins", "attributes"].includes(key) ? {} : value,
    );

    expect(await apiValue(caller, path, { ...request, brief: true })).toEqual(emptied);
    expect(emptied).not.toEqual(JSON.parse(whole));
  }
});
