import { expect, test } from "vitest";
import { auditEntries } from "@/db/schema/audit";
import { scenarios } from "@/db/schema/scenarios";
import { createEngine } from "@/lib";
import { measure, replayScenario } from "@/lib/services/changes/scenarios/run-scenario";
import { countRows } from "@/lib/services/core/paging";
import { liveData } from "@/lib/services/data/live-data";
import { recordObjects } from "@/lib/services/data/records/objects";
import { apiRequestOf } from "@/lib/services/evaluation/preview/api-request";
import { mapParts } from "@/lib/services/evaluation/preview/document-state";
import { replayPreview } from "@/lib/services/evaluation/preview/replay";
import { previewSchema } from "@/lib/services/evaluation/preview/request";
import { listSamples } from "@/lib/services/evaluation/preview/samples";
import { loadLive } from "@/lib/services/setup/load-live";
import { apiValue } from "@/lib/testing/api";
import { emptyCaller, newCaller, valueOf } from "@/lib/testing/app";
import { ENDPOINTS } from "./endpoints";
import { examplesFor } from "./examples";
import { DOCUMENT_SCHEMAS } from "./schemas";

/** The library on a downloaded release, with the records and conversions that the API gives. */
async function embedded(caller) {
  const release = await apiValue(caller, "/releases/live");
  const records = {};

  for (const { code } of recordObjects(loadLive(caller))) {
    const page = await apiValue(caller, `/records/${code}`);
    records[code] = Object.fromEntries(
      page.records.map(({ key, fields, ...record }) => [key, { ...fields, ...record }]),
    );
  }

  const { store, inventory } = liveData(caller.db);
  return createEngine(release, {
    records,
    ...(await apiValue(caller, "/conversions")),
    store,
    inventory,
  });
}

const valuesOf = (document) => mapParts(document, ({ values }) => values);
const plain = (value) => JSON.parse(JSON.stringify(value));

test("preview, API and library give the same for every shipped scenario", async () => {
  const caller = await newCaller();
  const engine = await embedded(caller);
  const all = caller.db.select().from(scenarios).all();

  expect(all.length).toBeGreaterThan(5);
  expect(engine.release).toBe(1);

  for (const scenario of all) {
    const preview = replayScenario(caller, loadLive(caller), scenario);
    let answer;

    for (const request of preview.requests) {
      const { release, committed, ...result } = await apiValue(caller, "/documents", request);

      expect(result, scenario.name).toEqual(plain(engine.completeDocument(request)));
      expect(
        DOCUMENT_SCHEMAS.result.parse({ ...result, release, committed }),
        "the described shape",
      ).toEqual({ ...result, release, committed });
      answer = result;
    }

    expect(valuesOf(answer), scenario.name).toEqual(valuesOf(preview.state));
    expect([answer.pricing, answer.promising]).toEqual(
      [preview.pricing, preview.promising].map(plain),
    );

    for (const expectation of scenario.expectations) {
      expect(measure({ ...answer, state: answer }, expectation), scenario.name).toEqual(
        expectation.value,
      );
    }
  }
});

test("the request that a preview is copied as gives what the preview shows, in short where it can", async () => {
  const caller = await newCaller();
  const set = (attribute, value) => ({ action: "set", target: {}, attribute, value });
  const stories = [
    ...listSamples(caller.db).map(({ id }) => ({ start: { sample: id } })),
    { start: { blank: "ORDER" }, edits: [set("CUSTOMER", "HARBOR")] },
    {
      start: { blank: "ORDER" },
      edits: [set("AGREEMENT", "QUILLON_FRAME"), set("AGREEMENT", null)],
    },
  ];

  const requests = stories.map((story) => valueOf(apiRequestOf(caller, story)));

  for (const [index, story] of stories.entries()) {
    const { state } = replayPreview(caller, previewSchema.parse({ ...story, setup: "live" }));
    expect(valuesOf(await apiValue(caller, "/documents", requests[index]))).toEqual(
      valuesOf(state),
    );
  }

  expect(requests.at(-2).header).toEqual({ values: { CUSTOMER: "HARBOR" } });
  expect(requests.at(-1).header).toHaveProperty("previous");
});

test("every example of the reference runs, has the described shape, and changes nothing", async () => {
  const caller = await newCaller();
  const [examples, audited] = [examplesFor(caller), countRows(caller.db, auditEntries)];

  for (const { id, request, response } of ENDPOINTS) {
    const { path, body } = examples[id];
    const answer = await apiValue(caller, path.replace("/api/v1", ""), body);

    expect([request?.safeParse(body).error, response.safeParse(answer).error], id).toEqual([
      undefined,
      undefined,
    ]);
    expect(answer.results?.[0].status ?? 200, id).toBe(200);
  }

  expect(countRows(caller.db, auditEntries)).toBe(audited);
});

test("the OpenAPI document refers only to schemas that it has", async () => {
  const document = await apiValue(await emptyCaller(), "/openapi.json");
  const references = [...JSON.stringify(document).matchAll(/"\$ref":"#\/([^"]*)"/g)].map(
    ([, path]) => path,
  );

  expect(document.openapi).toBe("3.1.0");
  expect(
    references.filter((path) => !path.split("/").reduce((at, step) => at?.[step], document)),
  ).toEqual([]);
  expect(references.filter((path) => path.split("/").length !== 3)).toEqual([]);
});
