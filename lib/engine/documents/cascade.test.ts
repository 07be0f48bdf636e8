import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { call, constant, dependencies, related, rule, same } from "@/db/seed/builders";
import { context } from "../testing/orders";
import { SHIPPED_DATA, shippedDocuments } from "../testing/shipped";
import { isEntered } from "./origins";

const shipped = await shippedDocuments();
const { create, update } = shipped;

const setHeader = (document, values, rest = {}, by = shipped) =>
  by.update(document, { header: { values }, ...rest });

/** The shipped setup, with more text attributes on the order line and rules for them. */
const withLineRules = (codes, rules, more = {}) =>
  shippedDocuments((setup) => {
    const line = setup.entities.find(({ code }) => code === "LINE");
    line.attributes.push(...codes.map((code) => ({ code, name: code, type: "text" })));
    setup.rules.push(...rules);
    for (const [list, items] of Object.entries(more)) setup[list].push(...items);
  });

const always = (code, ...sources) => rule("LINE", code, 50, "ALWAYS", sources);

describe("a header change gives a line what a new line gets", () => {
  test.each(["inherited", "all"])("on a Penhallow order made a return, cascade %s", (cascade) => {
    const order = create("ORDER", { CUSTOMER: "PENHALLOW" }, [{ ITEM: "AS54999" }]);
    const [line] = setHeader(order, { ORDER_TYPE: "RETURN" }, { cascade, trace: true }).lines;

    expect(line.values.WAREHOUSE).toBe("R1");
    expect(line.trace.LINE_CATEGORY.clearedBy).toEqual(["PARENT.ORDER_TYPE", "LINE_TYPE"]);
  });

  test("where its value came from a fallback rule", async () => {
    const rush = { attribute: "PARENT.ORDER_TYPE", operator: "=", value: "RUSH" };
    const by = await withLineRules(
      ["NOTE"],
      [rule("LINE", "NOTE", 10, "RUSH", [constant("Hurry")]), always("NOTE", constant("Calm"))],
      { conditions: [{ entity: "LINE", code: "RUSH", tests: [rush] }] },
    );
    const order = by.create("ORDER", { CUSTOMER: "HARBOR" }, [{}]);

    expect(setHeader(order, { ORDER_TYPE: "RUSH" }, {}, by).lines[0].values.NOTE).toBe("Hurry");
  });

  test("where the header's value is emptied, though the attribute keeps its old value", () => {
    const order = create("ORDER", { CUSTOMER: "HARBOR", PO_NUMBER: "PO-1" }, [{}]);
    expect(setHeader(order, { PO_NUMBER: null }).lines[0].values.PO_NUMBER).toBeNull();
  });

  test("where an edit to the line had kept a default", () => {
    const order = create("ORDER", { WAREHOUSE: null }, [{ ITEM: "RK42000" }]);
    const kept = update(order, { lines: [{ values: { ITEM: null } }] });

    expect(kept.lines[0].origins.WAREHOUSE).toEqual({ kind: "kept", was: "defaulted" });
    expect(setHeader(kept, { WAREHOUSE: "R1" }).lines[0].values.WAREHOUSE).toBe("R1");
  });

  test("where its price list had been cleared for its currency", () => {
    const order = create("ORDER", { PRICE_LIST: "JAPAN", CURRENCY: "USD" }, [{}]);

    expect(order.lines[0].values.PRICE_LIST).toBeNull();
    expect(setHeader(order, { CURRENCY: "JPY" }).lines[0].values.PRICE_LIST).toBe("JAPAN");
  });

  test("where attributes read one another in a circle", async () => {
    const by = await withLineRules(
      ["A", "B"],
      [always("A", same("B"), related("PARENT.PO_NUMBER")), always("B", same("A"))],
    );
    const order = by.create("ORDER", { PO_NUMBER: "old" }, [{}]);

    expect(setHeader(order, { PO_NUMBER: "new" }, {}, by).lines[0].values).toMatchObject({
      A: "new",
      B: "new",
    });
  });

  test("where a value was read before a later trigger cleared it", async () => {
    const by = await withLineRules(
      ["A", "B", "C"],
      [
        always("A", constant("default")),
        always("B", same("A"), related("PARENT.PO_NUMBER")),
        always("C", related("PARENT.PO_NUMBER")),
      ],
      { dependencies: dependencies("LINE", { C: { yes: ["A"] } }) },
    );
    const order = by.create("ORDER", { PO_NUMBER: "old" }, [{ A: "entered" }]);

    expect(setHeader(order, { PO_NUMBER: "new" }, {}, by).lines[0].values.B).toBe("default");
  });

  test("where a modifier has substituted the header's terms", () => {
    const header = { CUSTOMER: "HARBOR", PAYMENT_TERMS: "NET_30" };
    const order = create("ORDER", header, [{ ITEM: "AS54999", QUANTITY: 100 }]);
    const after = setHeader(order, { PAYMENT_TERMS: "NET_45" });

    expect(after.lines[0].values.PAYMENT_TERMS).toBe("NET_60");
    expect(after.lines[0].origins.PAYMENT_TERMS.before.value).toBe("NET_45");
  });
});

test("a line value that is defaulted again to the same is no trigger", () => {
  const order = create("ORDER", { ORDER_TYPE: "STANDARD" }, [{ WAREHOUSE: "R1" }]);
  const [line] = setHeader(order, { ORDER_TYPE: "RUSH" }).lines;

  expect(line.values).toMatchObject({
    LINE_TYPE: order.lines[0].values.LINE_TYPE,
    WAREHOUSE: "R1",
  });
});

test("a line draws one new number when what its function reads changes, and else none", async () => {
  const body = 'return record.PARENT.PO_NUMBER + "/" + nextval("TAGS");';
  const by = await withLineRules(["TAG"], [always("TAG", call("TAG"))], {
    functions: [{ code: "TAG", body, reads: ["PARENT.PO_NUMBER", "PO_NUMBER"] }],
  });
  const tags = ({ lines }) => lines.map(({ values }) => values.TAG);
  const order = by.create("ORDER", { PO_NUMBER: "old" }, [{}, {}]);

  // Without a store, each call counts from 1.
  expect(tags(setHeader(order, { PO_NUMBER: "new" }, {}, by))).toEqual(["new/1", "new/2"]);
  expect(setHeader(order, { FOB: "PORT" }, { trace: true }, by).lines[0].trace.TAG.rules).toEqual(
    [],
  );
});

test("a value whose origin was not sent may have been entered, and stays", () => {
  const order = create("ORDER", { PO_NUMBER: "old" }, [{}]);
  const once = setHeader(order, { PO_NUMBER: "new" }, { lines: [{ origins: {} }] });

  expect(setHeader(once, { PO_NUMBER: "newer" }).lines[0].values.PO_NUMBER).toBe("old");
});

describe("after any header edits, untouched lines and payments equal new ones", async () => {
  const keeping = await shippedDocuments((setup) => {
    setup.profiles.find(({ code }) => code === "KEEP_ENTERED_VALUES").values[0].value = true;
  });
  const { entities, pricing } = shipped.setup;

  function valuesFor({ type, object }) {
    const keys =
      object === "PRICE_LIST"
        ? pricing.priceLists.map(({ code }) => code)
        : Object.keys(SHIPPED_DATA.records[object] ?? {});
    const byType = { text: ["A", "B"], date: ["2019-12-31", context.today], boolean: [true] };

    return fc.constantFrom(...(byType[type] ?? keys), null);
  }

  function entries(entity) {
    const { attributes } = entities.find(({ code }) => code === entity);
    const one = (each) => fc.tuple(fc.constant(each.code), valuesFor(each));
    const weight = ({ code }) => (/^(CUSTOMER|ORDER_TYPE|CURRENCY|ITEM)$/.test(code) ? 8 : 1);

    const any = attributes
      .filter(({ type }) => type !== "number")
      .map((each) => ({ arbitrary: one(each), weight: weight(each) }));
    return fc.array(fc.oneof(...any), { minLength: 1, maxLength: 3 }).map(Object.fromEntries);
  }

  /** What a person gave and is still there. */
  const enteredOf = ({ origins }, first) =>
    Object.fromEntries(
      Object.entries(first).filter(([code]) =>
        isEntered(origins[code].before?.origin ?? origins[code]),
      ),
    );

  test.each([
    ["ORDER", "HEADER", "LINE", "No", shipped],
    ["ORDER", "HEADER", "LINE", "Yes", keeping],
    ["QUOTE", "QUOTE_HEADER", "QUOTE_LINE", "No", shipped],
  ])("%s of %s and %s, Keep Entered Values %s", (type, header, line, _, by) => {
    const payments = type === "ORDER" ? [{}] : [];
    const edit = fc.oneof(
      { weight: 5, arbitrary: fc.record({ values: entries(header) }) },
      fc.record({ redefault: entries(header).map(Object.keys) }),
    );
    const lineValues = entries(line);

    const property = fc.property(
      entries(header),
      lineValues,
      fc.array(edit, { minLength: 1, maxLength: 5 }),
      (first, values, edits) => {
        const common = { type, promise: false };
        let document = by.complete({
          ...common,
          header: { values: first },
          lines: [{ values, payments }],
          payments,
        });

        for (const each of edits) {
          document = by.update(document, { ...common, header: each });

          const { values: previous, origins } = document.header;
          const fresh = by.complete({
            ...common,
            header: { previous, origins },
            lines: [{ values: enteredOf(document.lines[0], values), payments }],
            payments,
          });

          const partsOf = ({ lines, payments }) =>
            [...lines, ...lines[0].payments, ...payments].map((part) => part.values);
          expect(partsOf(document)).toEqual(partsOf(fresh));
        }

        if (by === keeping) expect(enteredOf(document.lines[0], values)).toEqual(values);
      },
    );

    fc.assert(property, { seed: 2027, numRuns: 150 });
  });
});
