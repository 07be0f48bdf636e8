import { expect, test } from "vitest";
import { createEngine } from "@/lib";

const text = (code) => ({ code, type: "text" });

function setupWith(rows, table = {}) {
  return {
    entities: [{ code: "LINE", attributes: ["AGENT", "CUSTOMER", "SITE", "BRAND"].map(text) }],
    lookupTables: [
      {
        code: "AGENTS",
        entity: "LINE",
        keys: ["CUSTOMER", "SITE", "BRAND"],
        type: "text",
        rows: rows.map((row) => ({ keys: row.slice(0, -1), value: row.at(-1) })),
        ...table,
      },
    ],
    rules: [
      {
        entity: "LINE",
        attribute: "AGENT",
        precedence: 1,
        condition: "ALWAYS",
        sources: [
          { type: "lookupTable", table: "AGENTS" },
          { type: "constant", value: "nobody" },
        ],
      },
    ],
  };
}

const ROWS = [
  [null, null, "oak", "by brand"],
  ["cove", null, null, "by customer"],
  [null, "yard", "oak", "by site and brand"],
  ["cove", "dock", "oak", "by all"],
];

async function run(rows, CUSTOMER, SITE, BRAND) {
  const engine = await createEngine(setupWith(rows));
  return engine.applyDefaults({
    entity: "LINE",
    values: { CUSTOMER, SITE, BRAND },
    context: { today: "2027-03-01" },
    trace: true,
  });
}

test.each([
  ["cove", "dock", "oak", "by all"],
  ["cove", "yard", "oak", "by site and brand"],
  ["cove", "mill", "oak", "by customer"],
  ["fen", null, "oak", "by brand"],
  ["cove", null, null, "by customer"],
  [null, "yard", null, "nobody"],
])(
  "%s, %s and %s give the most specific row, in any order of rows: %s",
  async (customer, site, brand, agent) => {
    for (const rows of [ROWS, ROWS.toReversed()])
      expect((await run(rows, customer, site, brand)).values.AGENT).toBe(agent);
  },
);

test("the trace names the row that won, or what no row fitted", async () => {
  const logOf = async (...keys) => (await run(ROWS, ...keys)).trace.AGENT.rules[0].sources[0].log;

  expect(await logOf("cove", "mill", "oak")).toEqual([
    "The most specific row: CUSTOMER is cove, any SITE, any BRAND.",
  ]);
  expect(await logOf("fen", null, "ash")).toEqual([
    "No row fits, as CUSTOMER is fen, SITE is empty and BRAND is ash.",
  ]);
});

test.each([
  [[ROWS[0], ["", null, "oak", "twin"]], {}, "DUPLICATE_CODE lookupTables[0].rows[1].value"],
  [[["cove", 5, null, "x"]], {}, "TYPE_MISMATCH lookupTables[0].rows[0].keys[1]"],
  [[["cove", "x"]], {}, "INVALID_VALUE lookupTables[0].rows[0].keys"],
  [[["cove", null, null, null]], {}, "INVALID_VALUE lookupTables[0].rows[0].value"],
  [[], { keys: ["NOPE"] }, "UNKNOWN_ATTRIBUTE lookupTables[0].keys[0]"],
  [[], { type: "number" }, "TYPE_MISMATCH rules[0].sources[0].table"],
  [[], { code: "OTHER" }, "UNKNOWN_LOOKUP_TABLE rules[0].sources[0].table"],
])("a bad table is refused: %j %j", async (rows, table, problem) => {
  const { problems } = await createEngine(setupWith(rows, table)).catch((error) => error);
  expect(`${problems[0].code} ${problems[0].path}`).toBe(problem);
});
