import { expect, test } from "vitest";
import { SEED_SETUP } from "@/db/seed";
import { SAMPLE_DOCUMENTS } from "@/db/seed/sample/documents";
import { createEngine } from "@/lib";
import { context } from "../testing/orders";
import { SHIPPED_DATA } from "../testing/shipped";

const requests = SAMPLE_DOCUMENTS.filter(({ content }) => !content.fromOpportunity).map(
  ({ type, content: { header, lines, payments } }) => ({
    type,
    header,
    lines,
    payments,
    context,
    trace: true,
  }),
);

/** Every sample document, completed in a world where one key is spelled otherwise. */
async function completedWith(key, spelling) {
  const json = JSON.stringify([SEED_SETUP, SHIPPED_DATA, requests]);
  const [setup, data, documents] = JSON.parse(
    json.replaceAll(`"${key}"`, () => JSON.stringify(spelling)),
  );
  const engine = await createEngine(setup, data);

  const results = documents.map((request) => {
    const { header, lines, pricing, promising } = engine.completeDocument(request);

    return {
      values: [header, ...lines].map(({ values }) => values),
      messages: [header, ...lines].flatMap(({ messages }) => messages.map(({ code }) => code)),
      prices: [pricing?.total, pricing?.lines.map(({ adjustments }) => adjustments.length)],
      dates: promising?.lines.map(({ answer }) => [answer?.error_code, answer?.ship_date]),
    };
  });

  return JSON.stringify(results).replaceAll(JSON.stringify(spelling), `"${key}"`);
}

// A customer, an item, a warehouse, a demand class, a shipping method, a unit and payment terms.
test.each(["HARBOR", "AS54999", "M1", "KEY_ACCOUNTS", "PALLET", "EA", "NET_30"])(
  "a key is only a key, however %s is spelled",
  async (key) => {
    const plain = await completedWith(key, key);
    expect(JSON.stringify(SHIPPED_DATA)).toContain(`"${key}"`);

    for (const spelling of ["__proto__", "constructor", "hasOwnProperty", `<b>'"\`\${x}\\`]) {
      expect(JSON.parse(await completedWith(key, spelling)), spelling).toEqual(JSON.parse(plain));
    }

    expect(Object.keys(Object.prototype)).toEqual([]);
  },
);
