import { describe, expect, test } from "vitest";
import { SAMPLE_DOCUMENTS } from "@/db/seed";
import { shippedDocuments } from "@/lib/engine/testing/shipped";
import { laptops, priceRequest } from "@/lib/testing/api";
import { newCaller, valueOf } from "@/lib/testing/app";
import { generateRelease } from "../changes/releases/generate-release";
import { today } from "../core/environment";
import { getProfilesScreen, saveProfile } from "../defaulting/profiles";
import { runPreview } from "../evaluation/preview/run-preview";
import { purgeRequests } from "./requests/purge-requests";
import { getRequestsScreen } from "./requests/queries";
import { getModifiersScreen } from "./setup/queries";

function setProfile(caller, code, value) {
  const option = getProfilesScreen(caller).profiles.find((each) => each.code === code);
  valueOf(saveProfile(caller, { ...option, values: [{ level: "site", value }] }));
}

test("the preview and the library agree to the cent on every sample, and between them use every modifier", async () => {
  const caller = await newCaller();
  setProfile(caller, "QP_CUSTOM_SOURCED", true);
  valueOf(generateRelease(caller, { override: "On purpose" }));

  const { complete } = await shippedDocuments((setup) => {
    setup.profiles.find(({ code }) => code === "QP_CUSTOM_SOURCED").values[0].value = true;
  });
  const used = new Set();

  for (const [
    index,
    {
      type,
      name,
      content: { fromOpportunity, header, ...parts },
    },
  ] of SAMPLE_DOCUMENTS.entries()) {
    const { pricing } = complete({
      type,
      ...(fromOpportunity ? { opportunity: header } : { header }),
      ...parts,
      context: { today: today() },
    });
    pricing.lines.forEach((line) =>
      [...line.adjustments, ...line.substitutions].forEach(({ modifier }) => used.add(modifier)),
    );

    for (const setup of ["draft", "live"]) {
      const { lines } = valueOf(runPreview(caller, { start: { sample: index + 1 }, setup }));
      const shown = lines.map(({ price }) =>
        [price.sellingPrice, price.total].map(
          (text) => text?.replaceAll(",", "").replace("−", "-") ?? null,
        ),
      );

      expect(shown, name).toEqual(pricing.lines.map((line) => [line.sellingPrice, line.total]));
    }
  }

  const all = getModifiersScreen(caller, {}).lists.flatMap(
    ({ code }) => getModifiersScreen(caller, { selected: code }).modifiers.rows,
  );
  expect(all.map(({ code }) => code).filter((code) => !used.has(code))).toEqual([]);
});

test("committed orders use a limit up in the database, each once", async () => {
  const caller = await newCaller();
  const commit = (orderId) =>
    valueOf(priceRequest(caller, laptops(20, { commit: true, orderId }))).lines[0].adjustments.at(
      -1,
    ).amount;

  expect(["A", "A", "B"].map(commit)).toEqual(["-60", "-60", "-30"]);
  expect(
    getModifiersScreen(caller, { selected: "PROMOTIONS" }).modifiers.rows[0].limitsUsed[0],
  ).toContain("30 used");
});

describe("the Request Viewer", () => {
  test("keeps an order system's call only while Debug is on, named by the profile, until it is purged", async () => {
    const caller = await newCaller();
    const call = () => valueOf(priceRequest(caller, laptops(1, { orderId: "66001" })));

    call();
    expect(getRequestsScreen(caller, {}).requests.total).toBe(0);

    setProfile(caller, "QP_DEBUG", "NO_LOG");
    setProfile(caller, "QP_SET_REQUEST_NAME", "Audit");
    setProfile(caller, "QP_INSERT_FORMULA_STEP_VALUES", false);
    valueOf(generateRelease(caller, { scope: { pricing: true } }));

    expect(call().lines[0].trace).toBeUndefined();
    expect(getRequestsScreen(caller, {}).request).toMatchObject({ name: "Audit 66001", log: [] });

    expect(valueOf(purgeRequests(caller, { days: 0, search: "no such name" })).purged).toBe(0);
    expect([1, 0].map((days) => valueOf(purgeRequests(caller, { days })).purged)).toEqual([0, 1]);
  });

  test("has an answer for every modifier, and keeps the same preview once", async () => {
    const caller = await newCaller();
    const [preview] = [1, 2, 1].map(
      (sample) => valueOf(runPreview(caller, { start: { sample } })).totals.fingerprint,
    );
    const { request, requests } = getRequestsScreen(caller, { preview, line: "1" });
    const { rows, total } = request.line.modifiers;
    const verdictOf = (name) => rows.find((row) => row.name === name);

    expect([requests.total, total]).toEqual([2, 13]);
    expect(verdictOf("Harbor display price").outcome).toBe("applied");
    expect(verdictOf("Distributor discount").text).toBe(
      "Harbor display price won incompatibility group 1 of phase 10 by precedence, 220 against 310.",
    );
    expect(verdictOf("Rush handling").text).toBe(
      'The test "Order › Order Type is Rush" failed: it is Standard.',
    );
    expect(verdictOf("Loyalty discount").text).toContain(
      "The profile option Custom Sourced is not Yes.",
    );
  });
});

test("a key that names no record is priced with a message", async () => {
  const request = laptops(1);
  request.header.values.CUSTOMER = "NOPE";

  expect(valueOf(priceRequest(await newCaller(), request)).messages).toEqual([
    { code: "UNKNOWN_RECORD", attribute: "CUSTOMER", text: 'There is no Customer "NOPE".' },
  ]);
});
