import { expect, test } from "vitest";
import { loadSandbox } from "../sandbox";
import { compileSetup } from "./compile-setup";
import { engineOn } from "./engine";
import { setupSchema } from "./model/setup";

const sandbox = await loadSandbox();

const ruleFor = (attribute, source) => ({
  entity: "ORDER",
  attribute,
  precedence: 1,
  condition: "WEB",
  sources: [source],
});

const SETUP = setupSchema.parse({
  entities: [
    { code: "ORDER", attributes: ["SOURCE", "A", "B"].map((code) => ({ code, type: "text" })) },
  ],
  conditions: [
    {
      entity: "ORDER",
      code: "WEB",
      tests: [{ group: 1, attribute: "SOURCE", operator: "=", value: "web" }],
    },
  ],
  rules: [
    ruleFor("A", { type: "constant", value: "first" }),
    ruleFor("B", { type: "sameRecord", attribute: "A" }),
  ],
});

function valuesOn(compiled) {
  const request = { entity: "ORDER", values: { SOURCE: "web" }, context: { today: "2027-03-01" } };
  return engineOn({ compiled, data: {}, sandbox }).applyDefaults(request).values;
}

const [entity] = SETUP.entities;
const [condition] = SETUP.conditions;
const [first, second] = SETUP.rules;

test.each([
  [
    "a rule",
    { rules: [{ ...first, sources: [{ type: "constant", value: "other" }] }, second] },
    "other",
  ],
  ["a rule's switch", { rules: [{ ...first, enabled: false }, second] }, null],
  ["a condition", { conditions: [{ ...condition, enabled: false }] }, null],
  [
    "the order of attributes",
    { entities: [{ ...entity, attributes: entity.attributes.toReversed() }] },
    "first",
  ],
])("after an edit to %s, what was compiled before gives no stale value", (_, edit, expected) => {
  const earlier = compileSetup(SETUP, sandbox);
  valuesOn(earlier);

  const edited = compileSetup({ ...SETUP, ...edit }, sandbox, undefined, earlier);

  expect(valuesOn(edited)).toEqual({ SOURCE: "web", A: expected, B: expected });
  expect(valuesOn(earlier).B).toBe("first");
});

test("an edit compiles only its own rule, and a faulty one is refused each time", () => {
  const earlier = compileSetup(SETUP, sandbox);
  const withFirst = (rule) =>
    compileSetup({ ...SETUP, rules: [rule, second] }, sandbox, undefined, earlier);
  const rulesOfB = ({ entities }) =>
    entities.get("ORDER").order.find(({ attribute }) => attribute.code === "B").rules;

  expect(rulesOfB(withFirst({ ...first }))[0]).toBe(rulesOfB(earlier)[0]);

  const faulty = { ...first, sources: [{ type: "sameRecord", attribute: "GONE" }] };
  for (let time = 0; time < 2; time++) expect(() => withFirst(faulty)).toThrow("GONE");
});
