import { isNotNull } from "drizzle-orm";
import { expect, test } from "vitest";
import { pricingRequests } from "@/db/schema/pricing-data";
import { pastDocuments } from "@/db/schema/scenarios";
import { apiValue } from "@/lib/testing/api";
import { emptyCaller, newCaller, valueOf } from "@/lib/testing/app";
import { countsOf, importText } from "@/lib/testing/files";
import { replayBatch } from "../../changes/impact/replay-documents";
import { generateRelease } from "../../changes/releases/generate-release";
import { daysAgo } from "../../core/environment";
import { saveProfile } from "../../defaulting/profiles";
import { findItem } from "../../setup/items";
import { loadDraft } from "../../setup/load-draft";
import { getStatus } from "../../setup/status";
import { saveRecording } from "./recording";
import { tidyUp } from "./tidy-up";

const recorded = ({ db }) =>
  db.select().from(pastDocuments).where(isNotNull(pastDocuments.recordedAt)).all();
const document = (more = {}) => ({
  type: "ORDER",
  header: { values: { CUSTOMER: "HARBOR" } },
  lines: [{ values: { ITEM: "AS54999" } }],
  ...more,
});

test("calls are recorded as far as asked, with what was entered and the number that was drawn", async () => {
  const caller = await newCaller();
  const call = (more?) => apiValue(caller, "/documents", document(more));

  await call({ commit: true, orderId: "A" });
  valueOf(saveRecording(caller, { calls: "committed" }));
  await call();
  expect(recorded(caller)).toEqual([]);

  await call({ commit: true, orderId: "B" });
  await call({ commit: true, orderId: "B" });
  expect(recorded(caller)).toMatchObject([
    { name: "Order B", content: { lines: [{ values: { ITEM: "AS54999" } }] } },
  ]);
  expect(recorded(caller)[0].content.header.values).toEqual({
    CUSTOMER: "HARBOR",
    ORDER_NUMBER: "66003",
  });
});

test("calls of each kind are replayed, and dropped by age and by number, but imported orders stay", async () => {
  const caller = await emptyCaller();
  await countsOf(importText(caller, "Order,Customer PO\n1,X\n", { as: "past-orders" }));
  valueOf(saveRecording(caller, { calls: "all", days: 10, most: 3 }));

  await apiValue(caller, "/documents", { type: "ORDER", orderId: "1" });
  await apiValue(caller, "/defaults", { entity: "HEADER" });
  await apiValue(caller, "/defaults", { entity: "LINE", parent: { PO_NUMBER: "7" } });
  await apiValue(caller, "/price", { requestType: "ONT", lines: [{}] });
  await apiValue(caller, "/documents", { type: "QUOTE" });

  const batch = (position) => valueOf(replayBatch(caller, { position, ...getStatus(caller) }));
  expect([1, 2, 3, 4].map((position) => batch(position).documents[0].error)).toEqual(
    Array(4).fill(undefined),
  );

  tidyUp(caller);
  expect(recorded(caller)).toHaveLength(3);

  caller.db
    .update(pastDocuments)
    .set({ recordedAt: daysAgo(11) })
    .where(isNotNull(pastDocuments.recordedAt))
    .run();
  tidyUp(caller);
  expect(caller.db.select().from(pastDocuments).all()).toMatchObject([
    { name: "Order 1", content: { header: { values: { PO_NUMBER: "X" } } } },
  ]);
});

test("a document is kept for the Request Viewer while Pricing: Debug is on, and answers as it would without", async () => {
  const caller = await newCaller();
  const before = await apiValue(caller, "/documents", document());

  const { value } = findItem(loadDraft(caller).items, "profile", "QP_DEBUG");
  valueOf(
    saveProfile(caller, {
      ...value,
      values: [{ level: "site", value: "ON" }],
      version: loadDraft(caller).versions.get("profile:QP_DEBUG"),
    }),
  );
  valueOf(generateRelease(caller, {}));

  expect(await apiValue(caller, "/documents", document({ orderId: "X9" }))).toEqual({
    ...before,
    release: 2,
  });
  expect(caller.db.select().from(pricingRequests).all()).toMatchObject([{ name: "X9" }]);
});
