import { typeWording, type Catalog, type CatalogEntity } from "../../model/catalog";
import { repeats } from "../../model/collections";
import {
  ALWAYS,
  alwaysCondition,
  groupTests,
  type Condition,
  type Test,
} from "../../model/conditions";
import { checkValue, findEntity } from "../../model/find";
import { operandType, operatorWording, OPERATORS } from "../../model/operators";
import { resolvePath, type Path } from "../../model/paths";
import type { Report } from "../../model/problems";
import { perObject } from "../../model/remembering";
import { canHold, fitsType, isEmpty } from "../../model/values";
import type { CompiledCondition, CompiledTest } from "./compiled";
import { compiledOnce } from "./reuse";

export function conditionKey(entity: string, code: string): string {
  return `${entity}.${code}`;
}

function checkOperand(catalog: Catalog, test: Test, path: Path, report: Report): void {
  const { operand } = OPERATORS[test.operator];
  if (operand === "none") return;

  const values = [test.value].flat();
  const wording = operatorWording(test.operator, path.end.type);

  if (values.length === 0 || values.some(isEmpty)) {
    report.add("INVALID_VALUE", 'Enter a value, or use the operator "is empty".');
  } else if (Array.isArray(test.value) !== (operand === "list")) {
    const takes = operand === "list" ? "a list of values" : "one value";
    report.add("TYPE_MISMATCH", `The operator "${wording}" takes ${takes}.`);
  } else {
    const holder = { ...operandType(test.operator, path.end), name: path.names.join(" › ") };
    values.forEach((value) => checkValue(catalog, holder, value, report));
  }
}

function checkOther(catalog: Catalog, test: Test, path: Path, other: Path, report: Report): void {
  const wanted = operandType(test.operator, path.end);

  if (OPERATORS[test.operator].operand !== "one" || !isEmpty(test.value)) {
    const text = "Compare with either a value or one other attribute, by an operator such as “is”.";
    report.add("INVALID_VALUE", text);
  } else if (!canHold(wanted, other.end)) {
    const [name, otherName] = [path, other].map(({ names }) => names.join(" › "));
    const text = `${name} is compared with ${typeWording(catalog, wanted)}, and ${otherName} is not that.`;
    report.add("TYPE_MISMATCH", text);
  }
}

function testedPath(
  catalog: Catalog,
  entity: CatalogEntity,
  text: string,
  report: Report,
): Path | undefined {
  const path = resolvePath(catalog, entity, text, report);

  if (path && !path.attribute.inConditions) {
    const why = `${path.attribute.name} is not included in building conditions. Choose another.`;
    report.add("NOT_IN_CONDITIONS", why);
  }
  return path;
}

function compileTest(
  catalog: Catalog,
  entity: CatalogEntity,
  test: Test,
  report: Report,
): CompiledTest | undefined {
  const path = testedPath(catalog, entity, test.attribute, report.at("attribute"));
  if (!path) return undefined;

  const { type } = path.end;
  const { types, holds, holdsWhenEmpty = false, wording } = OPERATORS[test.operator];

  if (!types.includes(type)) {
    const text = `"${wording}" does not suit ${path.names.at(-1)}. Use "is" or "is not".`;
    report.at("operator").add("TYPE_MISMATCH", text);
  }

  if (test.other !== undefined) {
    const other = testedPath(catalog, entity, test.other, report.at("other"));
    if (other) checkOther(catalog, test, path, other, report.at("other"));

    const passes = (actual: unknown, second: unknown): boolean =>
      fitsType(actual, type) && fitsType(second, type) && holds(actual, [second]);
    return { test, group: test.group, path, other, passes };
  }

  checkOperand(catalog, test, path, report.at("value"));
  const operands = [test.value].flat().filter((value) => fitsType(value, type));

  // A record's field may hold the wrong type. It is there, but nothing compares with it.
  const passes = (actual: unknown): boolean => {
    if (actual === null) return holdsWhenEmpty;
    return fitsType(actual, type) ? holds(actual, operands) : test.operator === "isNotEmpty";
  };

  return { test, group: test.group, path, passes };
}

function checkTestCount({ code, name, enabled, tests }: Condition, report: Report): void {
  if (code === ALWAYS && (!enabled || tests.length > 0)) {
    report.add("INVALID_VALUE", "Always cannot be disabled, and takes no validation rules.");
  }
  if (code !== ALWAYS && tests.length === 0) {
    report.at("tests").add("INVALID_VALUE", `Add at least one validation rule to ${name}.`);
  }
}

function compileCondition(
  catalog: Catalog,
  entity: CatalogEntity,
  condition: Condition,
  report: Report,
): CompiledCondition {
  checkTestCount(condition, report);

  const tests = condition.tests.flatMap(
    (test, position) => compileTest(catalog, entity, test, report.at("tests", position)) ?? [],
  );
  return { condition, groups: groupTests(tests) };
}

const once = compiledOnce<CompiledCondition>();

const alwaysOf = perObject(({ code }: CatalogEntity): CompiledCondition => ({
  condition: alwaysCondition(code),
  groups: [],
}));

/** Every condition by its `conditionKey`, with Always for each entity. */
export function compileConditions(
  conditions: Condition[],
  catalog: Catalog,
  report: Report,
): Map<string, CompiledCondition> {
  const compiled = new Map<string, CompiledCondition>();
  const keyOf = ({ entity, code }: Condition): string => conditionKey(entity, code);

  for (const always of [...catalog.entities.values()].map(alwaysOf))
    compiled.set(keyOf(always.condition), always);

  for (const { item, index } of repeats(conditions, keyOf)) {
    report.at(index, "code").add("DUPLICATE_CODE", `The code ${item.code} is used twice.`);
  }

  conditions.forEach((condition, index) => {
    const here = report.at(index);
    const entity = findEntity(catalog, condition.entity, here.at("entity"));
    if (!entity) return;

    compiled.set(
      keyOf(condition),
      once(catalog, condition, here, () => compileCondition(catalog, entity, condition, here)),
    );
  });

  return compiled;
}
