import fc from "fast-check";
import { expect, test } from "vitest";
import { createEngine } from "@/lib";
import { context } from "../testing/orders";

fc.configureGlobal({ seed: 20270301, numRuns: 150 });

const CODES = ["A", "B", "C", "D", "E", "F"];
const CONDITIONS = ["ONE", "TWO"];

const code = fc.constantFrom(...CODES);
const word = fc.constantFrom("x", "y", "z");
const values = fc.dictionary(code, fc.option(word));

const source = fc.oneof(
  { weight: 3, arbitrary: fc.record({ type: fc.constant("constant"), value: fc.option(word) }) },
  { weight: 6, arbitrary: fc.record({ type: fc.constant("sameRecord"), attribute: code }) },
  fc.constant({ type: "profile", profile: "P" }),
  fc.constant({ type: "dictionary" }),
  fc.constant({ type: "function", function: "JOIN" }),
);

const conditionTest = fc.record({
  group: fc.integer({ min: 1, max: 2 }),
  attribute: code,
  operator: fc.constantFrom("=", "!=", "<", "isEmpty"),
  value: word,
});

const attribute = (each) =>
  fc.record({
    code: fc.constant(each),
    name: fc.constantFrom("Same", "same", each),
    type: fc.constant("text"),
    sequence: fc.constantFrom(10, 50),
    keepPrevious: fc.boolean(),
    default: fc.option(word),
  });

const condition = (each) =>
  fc.record({
    entity: fc.constant("R"),
    code: fc.constant(each),
    enabled: fc.boolean(),
    tests: fc.array(conditionTest, { minLength: 1, maxLength: 3 }),
  });

const rule = fc.record({
  entity: fc.constant("R"),
  attribute: code,
  precedence: fc.integer({ min: 1, max: 4 }),
  condition: fc.constantFrom("ALWAYS", ...CONDITIONS),
  enabled: fc.constantFrom(true, true, false),
  sources: fc.array(source, { minLength: 1, maxLength: 3 }),
});

// A trigger comes before its dependent in the alphabet, so that no circle forms.
const dependency = fc
  .tuple(
    fc.subarray(CODES, { minLength: 2, maxLength: 2 }),
    fc.option(code, { nil: undefined, freq: 2 }),
  )
  .map(([[trigger, dependent], when]) => ({ entity: "R", trigger, dependent, when }));

const setup = fc.record({
  entities: fc.tuple(...CODES.map(attribute)).map((attributes) => [{ code: "R", attributes }]),
  profiles: fc.constant([
    {
      code: "P",
      values: [
        { level: "site", value: "site" },
        { level: "user", for: "u", value: "user" },
      ],
    },
  ]),
  functions: fc.constant([
    {
      code: "JOIN",
      reads: ["A", "F"],
      body: "log('ran'); if (record.A === 'z') throw 1; return record.F && record.F + nextval('S');",
    },
  ]),
  conditions: fc.tuple(...CONDITIONS.map(condition)),
  rules: fc.uniqueArray(rule, {
    minLength: 4,
    maxLength: 14,
    selector: (each) => `${each.attribute} ${each.precedence}`,
  }),
  dependencies: fc.uniqueArray(dependency, {
    maxLength: 8,
    selector: (each) => each.trigger + each.dependent,
  }),
});

const request = fc.record({
  entity: fc.constant("R"),
  context: fc.constantFrom(context, { ...context, user: "u" }),
  values: fc.dictionary(code, fc.option(word), { maxKeys: 3 }),
  previous: fc.option(values, { nil: undefined, freq: 2 }),
  pinned: fc.subarray(CODES, { maxLength: 2 }),
  redefault: fc.subarray(CODES, { maxLength: 2 }),
});

const run = async (someSetup, someRequest) =>
  (await createEngine(someSetup)).applyDefaults(someRequest);

test("entered values survive, and so do pinned ones", () =>
  fc.assert(
    fc.asyncProperty(setup, request, async (someSetup, { previous, ...rest }) => {
      const pinned = previous ? rest.pinned.map((each) => [each, previous[each] ?? null]) : [];
      const result = await run(someSetup, { ...rest, previous });

      expect(result.values).toMatchObject({ ...Object.fromEntries(pinned), ...rest.values });
    }),
  ));

test("tracing changes no value and no message", () =>
  fc.assert(
    fc.asyncProperty(setup, request, async (someSetup, someRequest) => {
      const { trace, ...traced } = await run(someSetup, { ...someRequest, trace: true });

      expect(Object.keys(trace)).toEqual(CODES);
      expect(traced).toEqual(await run(someSetup, someRequest));
    }),
  ));

test("the order in which a setup lists things changes no result", () =>
  fc.assert(
    fc.asyncProperty(
      setup,
      request,
      fc.infiniteStream(fc.nat()),
      async (someSetup, someRequest, numbers) => {
        const shuffle = (list) =>
          list
            .map((item) => ({ item, rank: numbers.next().value }))
            .sort((a, b) => a.rank - b.rank)
            .map(({ item }) => item);

        const shuffled = {
          ...someSetup,
          entities: someSetup.entities.map((each) => ({
            ...each,
            attributes: shuffle(each.attributes),
          })),
          profiles: someSetup.profiles.map((each) => ({ ...each, values: shuffle(each.values) })),
          conditions: shuffle(someSetup.conditions).map((each) => ({
            ...each,
            tests: shuffle(each.tests),
          })),
          rules: shuffle(someSetup.rules),
          dependencies: shuffle(someSetup.dependencies),
        };

        expect(await run(shuffled, someRequest)).toEqual(await run(someSetup, someRequest));
      },
    ),
  ));

test("an update that changes nothing moves nothing", () =>
  fc.assert(
    fc.asyncProperty(setup, values, async (someSetup, previous) => {
      const result = await run(someSetup, { entity: "R", context, previous, values: previous });
      expect(result.values).toEqual(
        Object.fromEntries(CODES.map((each) => [each, previous[each] ?? null])),
      );
    }),
  ));
