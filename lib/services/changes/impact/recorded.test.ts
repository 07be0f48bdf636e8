import { expect, test } from "vitest";
import { pastDocuments, scenarios } from "@/db/schema/scenarios";
import { constant } from "@/lib/engine/testing/orders";
import { newCaller, newRule, refusal, valueOf } from "@/lib/testing/app";
import { countsOf, importText } from "@/lib/testing/files";
import { saveRule } from "../../defaulting/rules/save-rule";
import { saveEnteredAttributes } from "../../evaluation/past/entered-attributes";
import { searchPastDocuments } from "../../evaluation/past/past-documents";
import { runPreview } from "../../evaluation/preview/run-preview";
import { listSamples } from "../../evaluation/preview/samples";
import { getStatus } from "../../setup/status";
import { saveScenario } from "../scenarios/save-scenario";
import { replayBatch } from "./replay-documents";

async function callerWith(orders, options = {}) {
  const caller = await newCaller();
  caller.db.delete(pastDocuments).run();

  await countsOf(importText(caller, orders, { as: "past-orders", ...options }));
  return caller;
}

/** For each past order, how one value moves. Null if it does not change. */
function movesOf(caller, value, day?) {
  const [first, documents] = [listSamples(caller.db).length, []];

  for (let total = Infinity; first + documents.length < total;) {
    const position = first + documents.length;
    const batch = valueOf(replayBatch(caller, { ...getStatus(caller), position, day }));

    documents.push(...batch.documents);
    total = batch.total;
  }

  return documents.map(({ differences }) => {
    const difference = differences.find(({ name }) => name === value);
    return difference
      ? Object.keys(difference.moves ?? {}).filter((way) => difference.moves[way])
      : null;
  });
}

function previewOf(caller, request = {}) {
  const [{ id }] = valueOf(searchPastDocuments(caller, { search: "1" })).documents;
  return valueOf(runPreview(caller, { start: { past: id }, ...request }));
}

const fieldOf = ({ fields }, code) => fields.find(({ attribute }) => attribute === code);

const CHANNELS =
  "Order,Customer,Sales Channel\n2,THACKERAY,PARTNER\n3,THACKERAY,RETAIL\n4,THACKERAY,\n";

test("a rule changes finished orders, toward what was recorded or away from it", async () => {
  const caller = await callerWith(CHANNELS);
  valueOf(saveRule(caller, newRule("SALES_CHANNEL", [constant("PARTNER")])));

  expect(movesOf(caller, "Sales Channel")).toEqual([["toward"], ["away"], []]);

  valueOf(saveEnteredAttributes(caller, { "HEADER.SALES_CHANNEL": true }));
  expect(movesOf(caller, "Sales Channel")).toEqual([null, null, []]);

  expect(refusal(saveEnteredAttributes(caller, { "HEADER.NONE": true }))).toEqual(["NOT_FOUND"]);
});

test("entered values only are all kept", async () => {
  const caller = await callerWith(CHANNELS, { enteredOnly: true });
  valueOf(saveRule(caller, newRule("SALES_CHANNEL", [constant("PARTNER")])));

  expect(movesOf(caller, "Sales Channel")).toEqual([null, null, []]);
});

test("an attribute counts as entered until it gets its first rule", async () => {
  const caller = await callerWith("Order,Shipping Instructions\n1,Ring twice\n");
  expect(fieldOf(previewOf(caller).header, "SHIPPING_INSTRUCTIONS").value).toBe("Ring twice");

  valueOf(saveRule(caller, newRule("SHIPPING_INSTRUCTIONS", [constant("Knock")])));
  expect(movesOf(caller, "Shipping Instructions")).toEqual([["neither"]]);
});

test("a past order previews as of its own date or a chosen day, and so does its scenario", async () => {
  const caller = await callerWith("Order,Order Date,Pricing Date\n11,,\n1,2026-03-02,2026-03-09\n");
  const own = previewOf(caller);

  expect(own.past).toEqual({ name: "Order 1", day: "2026-03-02" });
  expect(fieldOf(own.header, "PRICING_DATE")).toMatchObject({
    value: "2026-03-02",
    recorded: { text: "9 Mar 2026", matches: false },
  });

  const chosen = previewOf(caller, { context: { today: "2026-03-09" } });
  expect(fieldOf(chosen.header, "PRICING_DATE").recorded.matches).toBe(true);

  const [{ id }] = valueOf(searchPastDocuments(caller, { search: "1" })).documents;
  const watched = [{ target: {}, measure: "attribute", attribute: "PRICING_DATE" }];
  valueOf(saveScenario(caller, { start: { past: id }, name: "Past", watched }));

  expect(caller.db.select().from(scenarios).all().at(-1).story.context.today).toBe("2026-03-02");
});

test("recorded prices stand beside the rules' prices, and stay with their lines", async () => {
  const caller = await callerWith(
    "Order,Customer,Item,Quantity\n1,HARBOR,AS54999,2\n1,,AS61200,4\n",
  );
  const price = Number(previewOf(caller).lines[0].price.sellingPrice.replace(",", ""));

  const prices = `Order,Item,Unit Price,Discount,Line Total\n1,AS54999,${price * 2},50,\n1,AS61200,,,10\n`;
  await countsOf(importText(caller, prices, { as: "past-orders" }));

  const { lines, past } = previewOf(caller);
  const second = {
    sellingPrice: { text: "2.50", matches: false },
    total: { text: "10.00", matches: false },
  };

  expect(lines.map(({ recorded }) => recorded)).toMatchObject([
    { sellingPrice: { matches: true }, total: { matches: true } },
    second,
  ]);
  expect(Number(past.total.text.replace(",", ""))).toBeCloseTo(price * 2 + 10);

  const edits = [{ action: "remove", target: { line: 0 } }, { action: "addLine" }];
  expect(previewOf(caller, { edits }).lines.map(({ recorded }) => recorded)).toEqual([
    second,
    undefined,
  ]);
});

test("a price moves toward the recorded one if it comes closer", async () => {
  const caller = await callerWith(
    "Order,Customer,Item,Selling Price\n1,HARBOR,AS61200,99999\n2,HARBOR,AS61200,1\n",
  );
  valueOf(saveRule(caller, newRule("PRICE_LIST", [constant("CORPORATE")])));

  expect(movesOf(caller, "Selling Price")).toEqual([["toward"], ["away"]]);
  expect(movesOf(caller, "Selling Price", "2027-01-04")).toEqual([["toward"], ["away"]]);
});
