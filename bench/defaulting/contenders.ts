import { ZenEngine } from "@gorules/zen-engine";
import { LogicEngine } from "json-logic-engine";
import { Engine as RulesEngine } from "json-rules-engine";
import { createEngine, type Setup } from "@/lib";
import {
  ATTRIBUTES,
  CUSTOMERS,
  FIELDS,
  KINDS,
  NOTES,
  type Contender,
  type Input,
  type Output,
  type Rule,
  type Test,
} from "./workload";

// Only Orderwright checks its input and looks the customer up. The others find it joined on.
const JOINED = new WeakMap<Input[], object[]>();

function joined(inputs: Input[]): object[] {
  const join = (input: Input): object =>
    JSON.parse(JSON.stringify({ ...input, customer: CUSTOMERS[String(input.CUSTOMER)] })) as object;

  if (!JOINED.has(inputs)) JOINED.set(inputs, inputs.map(join));
  return JOINED.get(inputs) ?? [];
}

const json = JSON.stringify;

async function orderwright(others: string[], trace: boolean): Promise<Contender> {
  const text = (code: string): { code: string; type: "text" } => ({ code, type: "text" });
  const rules = ATTRIBUTES.flatMap(({ code, rules }) =>
    rules.map((rule, rank) => ({ ...rule, attribute: code, rank, condition: `${code}_${rank}` })),
  );

  const setup: Setup = {
    objects: [{ code: "CUSTOMER", fields: FIELDS.map(text) }],
    entities: [
      {
        code: "ORDER",
        attributes: [
          { code: "CUSTOMER", type: "reference", object: "CUSTOMER" },
          { code: "AMOUNT", type: "number" },
          ...[...KINDS, ...NOTES, ...others, ...ATTRIBUTES.map(({ code }) => code)].map(text),
        ],
      },
    ],
    conditions: rules.map(({ condition, tests }) => ({
      entity: "ORDER",
      code: condition,
      tests: tests.map(({ input, operator, value }) => ({
        group: 1,
        attribute: input,
        operator,
        value,
      })),
    })),
    rules: rules.map(({ attribute, rank, condition, field, own, constant }) => ({
      entity: "ORDER",
      attribute,
      precedence: rank,
      condition,
      sources: [
        { type: "relatedRecord", path: `CUSTOMER.${field}` },
        { type: "sameRecord", attribute: own },
        { type: "constant", value: constant },
      ],
    })),
  };

  const engine = await createEngine(setup, { records: { CUSTOMER: CUSTOMERS } });
  const context = { today: "2027-03-01" };

  return (inputs, take) =>
    inputs.forEach((values) =>
      take(engine.applyDefaults({ entity: "ORDER", values, context, trace }).values),
    );
}

function straight(): Contender {
  const test = ({ input, operator, value }: Test): string =>
    Array.isArray(value)
      ? `(${value.map((each) => `r.${input} === ${json(each)}`).join(" || ")})`
      : `r.${input} ${{ "=": "===", "!=": "!==", ">": ">", in: "" }[operator]} ${json(value)}`;
  const rule = ({ tests, field, own, constant }: Rule): string =>
    `${tests.map(test).join(" && ")} ? r.customer.${field} ?? r.${own} ?? ${json(constant)} :`;

  const body = ATTRIBUTES.map(({ code, rules }) => `${code}: ${rules.map(rule).join(" ")} null`);
  const run = new Function("r", `return { ${body.join(",\n")} };`) as (record: object) => Output;

  return (inputs, take) => joined(inputs).forEach((record) => take(run(record)));
}

function jsonLogic(): Contender {
  const engine = new LogicEngine();
  const test = ({ input, operator, value }: Test): object => ({
    [{ "=": "===", "!=": "!==", ">": ">", in: "in" }[operator]]: [{ var: input }, value],
  });

  const compiled = ATTRIBUTES.map(({ code, rules }) => {
    const branches = rules.flatMap(({ tests, field, own, constant }) => [
      { and: tests.map(test) },
      { "??": [{ var: `customer.${field}` }, { var: own }, constant] },
    ]);
    return { code, run: engine.build({ if: [...branches, null] }) as (record: object) => unknown };
  });

  return (inputs, take) =>
    joined(inputs).forEach((record) => {
      const output: Output = {};
      for (const { code, run } of compiled) output[code] = run(record);
      take(output);
    });
}

function zen(): Contender {
  const test = ({ input, operator, value }: Test): string =>
    `${input} ${operator === "=" ? "==" : operator} ${json(value)}`;
  const rule = ({ tests, field, own, constant }: Rule): string =>
    `${tests.map(test).join(" and ")} ? (customer.${field} ?? ${own} ?? ${json(constant)}) :`;

  const expressions = ATTRIBUTES.map(({ code, rules }) => ({
    id: code,
    key: code,
    value: `${rules.map(rule).join(" ")} null`,
  }));
  const node = (id: string, content = {}): object => ({
    id,
    name: id,
    type: `${id}Node`,
    content,
  });

  const decision = new ZenEngine().createDecision({
    nodes: [node("input"), node("expression", { expressions }), node("output")],
    edges: [
      { id: "in", sourceId: "input", targetId: "expression" },
      { id: "out", sourceId: "expression", targetId: "output" },
    ],
  });

  return async (inputs, take) => {
    for (const { result } of await Promise.all(
      joined(inputs).map((record) => decision.evaluate(record)),
    ))
      take(result as Output);
  };
}

function jsonRules(): Contender {
  const OPERATORS = { "=": "equal", "!=": "notEqual", ">": "greaterThan", in: "in" };

  const engine = new RulesEngine(
    ATTRIBUTES.flatMap(({ code, rules }) =>
      rules.map((rule, rank) => ({
        priority: 3 - rank,
        conditions: {
          all: rule.tests.map(({ input, operator, value }) => ({
            fact: input,
            operator: OPERATORS[operator],
            value,
          })),
        },
        event: { type: code, params: rule },
      })),
    ),
  );

  async function run(input: Input): Promise<Output> {
    const output: Output = {};

    for (const { type, params } of (await engine.run(input)).events) {
      const { field, own, constant } = params as Rule;
      output[type] ??= CUSTOMERS[String(input.CUSTOMER)]?.[field] ?? input[own] ?? constant;
    }
    return output;
  }

  return async (inputs, take) => {
    for (const input of inputs) take(await run(input));
  };
}

/** Each with the number of records that it is given in one round. */
export async function contenders(others: string[]): Promise<Record<string, [Contender, number]>> {
  return {
    "straight JavaScript": [straight(), 10_000],
    Orderwright: [await orderwright(others, false), 10_000],
    "json-logic-engine, compiled": [jsonLogic(), 10_000],
    "Orderwright with trace": [await orderwright(others, true), 1000],
    "zen-engine, batched": [zen(), 1000],
    "json-rules-engine": [jsonRules(), 100],
  };
}
