import { describe, expect, test } from "vitest";
import { SEED_SETUP } from "@/db/seed";
import { createEngine } from "@/lib";
import { loadSandbox } from "@/lib/sandbox";
import { compileSetup } from "../compile-setup";
import { setupSchema } from "../model/setup";
import { problemsOf } from "../testing/cases";
import { call, same } from "../testing/orders";
import {
  codesOf,
  column,
  discount,
  is,
  pricer,
  pricingSetup,
  siteProfile,
} from "../testing/pricing";
import { sourceOfValueString } from "./value-string";

const rule = (level, source, rest = {}) => ({ requestType: "ONT", level, source, ...rest });
const channel = (link) => ({
  transactionEntity: "ORDFUL",
  attribute: "ORDER.CHANNEL",
  level: "order",
  method: "mapping",
  ...link,
});
const forWeb = [discount("WEB", "10", { qualifiers: [is("ORDER.CHANNEL", "WEB")] })];

test("a line has its order's value unless it has its own", async () => {
  const link = channel({
    level: "both",
    rules: [rule("order", same("CHANNEL")), rule("line", same("CHANNEL"))],
  });
  const price = await pricer({ pricing: { links: [link] }, modifiers: forWeb });

  expect(
    column(
      price(
        [
          ["A", 1],
          ["A", 1, { CHANNEL: "SHOP" }],
        ],
        { header: { CHANNEL: "WEB" } },
      ),
      "total",
    ),
  ).toEqual(["90.00", "100.00"]);
});

test("a source that fails is a message, on the order and on its lines", async () => {
  const price = await pricer({
    functions: [{ code: "F", body: "throw new Error('down')" }],
    pricing: { links: [channel({ rules: [rule("order", call("F"))] })] },
  });
  const result = price([["A", 1]]);

  expect([codesOf(result), codesOf(result.lines[0]), result.total]).toEqual([
    ["SOURCE_FAILED"],
    ["SOURCE_FAILED"],
    "100.00",
  ]);
});

test.each([
  [{ mappingEnabled: false }, "Attribute Mapping Enabled is off."],
  [{ rules: [] }, "It has no mapping rule for ONT at its level."],
  [{ rules: [rule("line", same("CHANNEL"))] }, "It has no mapping rule for ONT at its level."],
  [
    { rules: [rule("order", same("CHANNEL"), { enabled: false })] },
    "Its mapping rule for ONT is not enabled.",
  ],
  [{}, "No active price list, modifier or limit uses it"],
])("an attribute that is not mapped says which checklist item failed: %j", async (link, cause) => {
  const price = await pricer({
    profiles: [siteProfile("QP_BUILD_ATTRIBUTES_MAPPING_OPTIONS", "text", "USED")],
    pricing: { links: [channel({ rules: [rule("order", same("CHANNEL"))], ...link })] },
  });
  const { trace } = price([["A", 1]], { header: { CHANNEL: "WEB" }, trace: true });

  expect(trace.facts["ORDER.CHANNEL"]).toMatchObject({
    values: [],
    whyNot: expect.stringContaining(cause),
  });
});

test.each([
  [true, "90.00", { "ORDER.CHANNEL": "WEB", "ITEM.CATEGORY": "ONT L A" }],
  [false, "100.00", {}],
])(
  "with Custom Sourced %s the custom function is asked by request type and level",
  async (isOn, total, attributes) => {
    const setup = pricingSetup({
      profiles: [siteProfile("QP_CUSTOM_SOURCED", "boolean", isOn)],
      functions: [
        {
          code: "F",
          reads: ["ITEM"],
          body: `return level === "H" ? { "ORDER.CHANNEL": "WEB" } : { "ITEM.CATEGORY": [requestType, level, record.ITEM].join(" ") }`,
        },
      ],
      pricing: {
        links: [
          channel({ method: "custom" }),
          channel({ method: "custom", attribute: "ITEM.CATEGORY", level: "line" }),
        ],
      },
      modifiers: forWeb,
    });
    setup.pricing.transactionEntities[0].customFunction = "F";

    const [line] = (await createEngine(setup)).price({
      requestType: "ONT",
      context: { today: "2027-03-01" },
      header: { values: { PRICE_LIST: "CORPORATE" } },
      lines: [{ values: { ITEM: "A", QUANTITY: 1 } }],
    }).lines;

    expect([line.total, line.attributes]).toEqual([total, { "ITEM.NUMBER": "A", ...attributes }]);
  },
);

test("a runtime-sourced attribute is asked for only when a range needs its start", async () => {
  const tiers = [
    { from: 0, to: 100, value: "0" },
    { from: 100, value: "10" },
  ];
  const price = await pricer({
    functions: [{ code: "F", body: "return 96" }],
    pricing: {
      contexts: [
        {
          code: "YEAR",
          type: "qualifier",
          attributes: [{ code: "UNITS", type: "number", precedence: 1 }],
        },
      ],
      links: [
        channel({ attribute: "YEAR.UNITS", level: "line", method: "runtime", function: "F" }),
      ],
    },
    modifiers: [
      discount("YEAR", undefined, {
        product: { attribute: "ITEM.NUMBER", value: "A" },
        breaks: { type: "range", tiers, accumulate: "YEAR.UNITS" },
      }),
    ],
  });
  const { lines } = price([
    ["A", 10],
    ["B", 10],
  ]);

  expect(lines.map((line) => [line.total, line.attributes["YEAR.UNITS"]])).toEqual([
    ["940.00", 96],
    ["500.00", undefined],
  ]);
});

describe("attributes in the request", () => {
  const pricing = {
    valueSets: [{ code: "GRADES", values: ["A", "B"] }],
    contexts: [
      {
        code: "MAKE",
        type: "pricing",
        attributes: [{ code: "GRADE", precedence: 1, valueSet: "GRADES", required: true }],
      },
    ],
    links: [channel({ attribute: "MAKE.GRADE", level: "line", method: "userEntered" })],
  };

  test("cannot stand in for a mapped one, and a required one is missed", async () => {
    const [line] = (await pricer({ pricing }))([["A", 1]], {
      attributes: { "ITEM.NUMBER": "B" },
    }).lines;
    expect([line.total, codesOf(line)]).toEqual([
      "100.00",
      ["ATTRIBUTE_IGNORED", "ATTRIBUTE_REQUIRED"],
    ]);
  });

  test("are checked against their type and value set", async () => {
    const price = await pricer({ pricing });
    const problems = await problemsOf(() =>
      price([["A", 1]], { attributes: { "MAKE.GRADE": "C", "SIZE.USED": "lots", "NO.SUCH": 1 } }),
    );

    expect(problems.map(({ code }) => code)).toEqual([
      "INVALID_VALUE",
      "INVALID_VALUE",
      "UNKNOWN_ATTRIBUTE",
    ]);
  });
});

test("an invalid mapping rule is reported with its attribute, level, request type and cause", async () => {
  const [problem] = await problemsOf(() =>
    pricer({ pricing: { links: [channel({ rules: [rule("order", same("NOPE"))] })] } }),
  );
  expect(problem.text).toBe(
    'Order › Channel, at order level for ONT: Order Header has no attribute "NOPE".',
  );
});

test.each([
  [{ code: "OTHER", type: "product" }, "one product context"],
  [
    { code: "X", type: "pricing", attributes: [{ code: "A", precedence: 1, column: 30 }] },
    "kept for seeded",
  ],
  [
    {
      code: "X",
      type: "pricing",
      attributes: ["A", "B"].map((code) => ({ code, precedence: 1, column: 31 })),
    },
    "already mapped to column 31",
  ],
  [{ code: "X", type: "pricing", attributes: [{ code: "A", precedence: 1000 }] }, "1 to 999"],
])("the context %j is refused", async (context, cause) => {
  expect((await problemsOf(() => pricer({ pricing: { contexts: [context] } })))[0].text).toContain(
    cause,
  );
});

test.each([
  [
    "ONT",
    "line",
    "OE_ORDER_PUB.G_LINE.price_list_id",
    { type: "sameRecord", attribute: "PRICE_LIST" },
  ],
  [
    "ONT",
    "line",
    " oe_order_pub.g_hdr.sold_to_org_id ",
    { type: "relatedRecord", path: "PARENT.CUSTOMER" },
  ],
  [
    "ASO",
    "order",
    "ASO_PRICING_INT.G_HEADER_REC.order_type_id",
    { type: "sameRecord", attribute: "ORDER_TYPE" },
  ],
  ["ONT", "order", "OE_ORDER_PUB.G_LINE.price_list_id", undefined],
  ["ASO", "line", "OE_ORDER_PUB.G_LINE.price_list_id", undefined],
  ["ONT", "line", "OE_ORDER_PUB.G_LINE.", undefined],
])("for %s at %s level the value string %s resolves", async (code, level, text, source) => {
  const { catalog, pricing } = compileSetup(setupSchema.parse(SEED_SETUP), await loadSandbox());
  const { entities, type } = pricing.requestTypes.get(code);

  expect(sourceOfValueString(catalog, entities[level], type, text)).toEqual(source);
});
