import type { Catalog, CatalogEntity } from "../model/catalog";
import { fieldValue, findRecord, isInherited, type DataRecord } from "../model/data";
import { GeneratedCode } from "../model/generated-code";
import { OPERATORS } from "../model/operators";
import type { Path } from "../model/paths";
import { isInForce } from "../model/periods";
import { perObject } from "../model/remembering";
import { isEmpty } from "../model/values";
import type {
  CompiledAttribute,
  CompiledEntity,
  CompiledRule,
  CompiledTest,
} from "./compile/compiled";
import type { DefaultedRecord } from "./default-record";
import { attempt, ruleSourcesOf, settle, settleNothing, type RuleSource } from "./settle";

// An attribute's rules become one function, which walks them up to the first source that is not
// empty. Traced and untraced calls run the same one. For a rule with one test and two sources:
//
//   if (row[3] === c0) {
//     value = (linked[0] ??= follow(record, c1, row[7]))?.[c2];
//     if (value !== undefined && value !== null && value !== "") return settle(c3, value, record);
//     return settle(c4, c5, record);
//   }
//   settleNothing(c6, record);

/** `linked` holds the records that this run has looked up, as a key never changes once it is set. */
type Search = (record: DefaultedRecord, linked: (DataRecord | undefined)[]) => void;

/** Searches, in defaulting order, for each attribute whose slot in `settled` is `undefined`. */
type Searches = (record: DefaultedRecord, settled: unknown[]) => void;

const MOST_WRITTEN_OUT = 12;

function follow(record: DefaultedRecord, object: string, key: unknown): DataRecord | undefined {
  return typeof key === "string" && key !== ""
    ? findRecord(record.call.records, object, key)
    : undefined;
}

const fieldOf = (record: DataRecord | undefined, field: string): unknown =>
  record && fieldValue(record, field);

const orNull = (value: unknown): unknown => (isEmpty(value) ? null : value);

class SearchWriter extends GeneratedCode {
  /** `places` gives each way to a record its place in `linked`, for the whole entity. */
  constructor(private readonly places: Map<string, number>) {
    super();
  }

  path({ depth, attribute: { slot }, links }: Path): string {
    let text =
      depth === 0 ? `row[${slot}]` : `(record${"?.parent".repeat(depth)}?.row[${slot}] ?? null)`;
    let way = `${depth} ${slot}`;

    for (const { object, field } of links) {
      const place = this.places.get(way) ?? this.places.size;
      this.places.set(way, place);

      const found = `(linked[${place}] ??= ${this.constant(follow)}(record, ${this.constant(object)}, ${text}))`;
      text = isInherited(field)
        ? `${this.constant(fieldOf)}(${found}, ${this.constant(field)})`
        : `${found}?.[${this.constant(field)}]`;
      way += ` ${field}`;
    }

    return text;
  }

  private test({ test, path, other, passes }: CompiledTest): string {
    const operands = [test.value].flat();
    const { write } = OPERATORS[test.operator];

    // A row's values have been checked. A record's fields may hold anything.
    if (write && !other && path.links.length === 0 && operands.length <= MOST_WRITTEN_OUT)
      return write(
        this.path(path),
        operands.map((each) => this.constant(each)),
      );

    const values = (other ? [path, other] : [path]).map(
      (each) => `${this.constant(orNull)}(${this.path(each)})`,
    );
    return `${this.constant(passes)}(${values.join(", ")})`;
  }

  /** Whether a rule is in force, and its condition holds. */
  applies({ rule, condition: { groups } }: CompiledRule): string {
    const holds =
      groups.map((tests) => tests.map((test) => this.test(test)).join(" && ")).join(" || ") ||
      "true";
    if (!rule.startDate && !rule.endDate) return holds;

    return `${this.constant(isInForce)}(${this.constant(rule)}, record.call.context.today) && (${holds})`;
  }

  /** Most values are plain text that needs no check, and most calls want no trace. */
  private settle(tried: RuleSource, value: string): string {
    const { type, maxLength, slot } = tried.attribute;
    const inFull = `return ${this.constant(settle)}(${this.constant(tried)}, ${value}, record);`;
    if (type !== "text" || maxLength !== undefined) return inFull;

    const atOnce = `row[${slot}] = ${value}; record.origins[${slot}] = ${this.constant(tried.origin)}; return;`;
    return `{ if (typeof ${value} === "string" && record.traces === undefined) { ${atOnce} } ${inFull} }`;
  }

  source(tried: RuleSource): string[] {
    const { fixed, path } = tried.source;
    if (fixed) return isEmpty(fixed.value) ? [] : [this.settle(tried, this.constant(fixed.value))];

    return [
      `value = ${path ? this.path(path) : `${this.constant(attempt)}(${this.constant(tried)}, record)`};`,
      `if (value !== undefined && value !== null && value !== "") ${this.settle(tried, "value")}`,
    ];
  }
}

function generateSearch(
  catalog: Catalog,
  compiled: CompiledAttribute,
  places: Map<string, number>,
): Search {
  const code = new SearchWriter(places);

  const rules = compiled.rules
    .filter(({ active }) => active)
    .flatMap((rule) => [
      `if (${code.applies(rule)}) {`,
      ...ruleSourcesOf(catalog, compiled, rule).flatMap((tried) => code.source(tried)),
      "}",
    ]);

  const nothing = `${code.constant(settleNothing)}(${code.constant(compiled)}, record);`;
  return code.build("record, linked", ["const { row } = record;", "let value;", ...rules, nothing]);
}

/** The last function made for each attribute, so that an edit to the draft remakes only its own. */
const madeFor = perObject<CatalogEntity, Made>(() => ({ places: new Map(), searches: [] }));

interface Made {
  places: Map<string, number>;
  /** By slot. */
  searches: ({ rules: CompiledRule[]; search: Search } | undefined)[];
}

function searchFor(catalog: Catalog, compiled: CompiledAttribute, made: Made): Search {
  const { attribute, rules } = compiled;
  const last = made.searches[attribute.slot];

  if (last?.rules.length === rules.length && rules.every((rule, at) => rule === last.rules[at]))
    return last.search;

  const search = generateSearch(catalog, compiled, made.places);

  made.searches[attribute.slot] = { rules, search };
  return search;
}

// One function for each attribute, as V8 does not optimize a very long one.
function generateSearches(catalog: Catalog, { entity, order }: CompiledEntity): Searches {
  const code = new GeneratedCode();
  const made = madeFor(entity);

  const calls = order.map((compiled) => {
    const search = code.constant(searchFor(catalog, compiled, made));
    return `if (settled[${compiled.attribute.slot}] === undefined) ${search}(record, linked);`;
  });

  return code.build("record, settled", [
    `const linked = new Array(${made.places.size});`,
    ...calls,
  ]);
}

/** They are made on first use, as most drafts are compiled only to be checked. */
export const searchesOf = perObject((entity: CompiledEntity, catalog: Catalog) =>
  generateSearches(catalog, entity),
);
