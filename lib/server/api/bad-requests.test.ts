import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { callApi } from "@/lib/testing/api";
import { emptyCaller, newCaller } from "@/lib/testing/app";
import { examplesFor } from "./examples";

const order = (more = {}) => ({ entity: "HEADER", values: { CUSTOMER: "HARBOR" }, ...more });

describe("a bad request", () => {
  const lines = (count) => Array(count).fill({});

  test.each(
    [
      ["/defaults", "{", 400, "not JSON"],
      ["/defaults", "", 400, "not JSON"],
      ["/defaults", [], 400, "A request is a JSON object."],
      ["/defaults", null, 400, "A request is a JSON object."],
      ["/defaults", {}, 400, "entity: This is required."],
      ["/defaults", order({ context: null }), 400, "context: "],
      ["/defaults", order({ context: { today: "1/2/3" } }), 400, "context.today: "],
      ["/defaults", order({ comit: true }), 400, "comit"],
      [
        "/defaults",
        '{"entity":"HEADER","values":{"__proto__":{"FOB":1}}}',
        400,
        "values.__proto__: ",
      ],
      ["/defaults?release=9", order(), 404, "release: There is no release 9."],
      ["/defaults?release=x", order(), 400, "release: "],
      ["/defaults?relase=1", order(), 400, "relase: "],
      [
        "/defaults",
        `{"values":${"[".repeat(100_000)}${"]".repeat(100_000)}}`,
        413,
        "nested at most 32 deep",
      ],
      ["/defaults", order({ values: { PO_NUMBER: "x".repeat(9 * 2 ** 20) } }), 413, "at most 8 MB"],
      [
        "/documents",
        { type: "ORDER", lines: lines(5001) },
        413,
        "lines: A list has at most 5,000 items.",
      ],
      [
        "/documents",
        { type: "ORDER", lines: Array(200).fill({ payments: lines(50) }) },
        413,
        "5,000 payments in all",
      ],
      ["/documents", { type: "ORDER", lines: lines(250), trace: true }, 413, "trace: "],
      ["/documents/batch", { requests: lines(1001) }, 413, "at most 1,000 requests"],
      [
        "/documents/batch",
        { requests: Array(3).fill({ lines: lines(2000) }) },
        413,
        "5,000 lines in all",
      ],
      ["/documents/batch", { request: [] }, 400, "requests: "],
      ["/promise", { lines: [{ action: 100 }] }, 422, "lines[0].inventory_item_id: "],
      ["/records/NOPE", { records: [] }, 404, "object: There is no object"],
      ["/records/CUSTOMER?limit=0", undefined, 400, "limit: "],
      ["/supply-demand", null, 400, ""],
      ["/price", undefined, 405, "Use POST"],
      ["/nothing", undefined, 404, "no such route"],
    ].map(([path, body, status, detail]) => ({ path, body, status, detail })),
  )("to $path gets $status: $detail", async ({ path, body, status, detail }) => {
    const answer = await callApi(await emptyCaller(), path, body);

    expect(answer.headers.get("content-type")).toBe("application/problem+json");
    expect(answer).toMatchObject({
      status,
      body: { status, detail: expect.stringContaining(detail) },
    });
  });

  test("of any shape gets a result or a problem, and never a 500", async () => {
    const caller = await newCaller();
    const examples = Object.values(examplesFor(caller)).filter(({ body }) => body);
    const junk = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom("__proto__", "9999-12-31", "0000-01-01", 1e308, -1, 1e-300, { toString: 1 }),
    );

    /** The body with one of its values replaced. */
    function spoil(body, [choice, ...rest], value) {
      const keys = typeof body === "object" && body !== null ? Object.keys(body) : [];
      if (choice === undefined || keys.length === 0) return value;

      const key = keys[choice % keys.length];
      return Object.assign(structuredClone(body), { [key]: spoil(body[key], rest, value) });
    }

    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...examples),
        fc.array(fc.nat(50), { minLength: 1, maxLength: 7, size: "max" }),
        junk,
        async ({ path, body }, steps, value) => {
          const answer = await callApi(
            caller,
            path.replace("/api/v1", ""),
            spoil(body, steps, value),
          );
          expect(Math.max(answer.status, answer.body.results?.[0]?.status ?? 0)).toBeLessThan(500);
        },
      ),
      { seed: 7, numRuns: 1500 },
    );
  });
});
