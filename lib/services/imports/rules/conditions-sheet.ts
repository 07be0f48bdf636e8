import { z } from "zod";
import type { CatalogEntity } from "@/lib/engine/model/catalog";
import { groupBy, joinKeys } from "@/lib/engine/model/collections";
import { descriptionSchema, nameSchema } from "@/lib/engine/model/common";
import { conditionSchema, type Condition, type Test } from "@/lib/engine/model/conditions";
import { own } from "@/lib/engine/model/data";
import {
  operandType,
  OPERATOR_CODES,
  OPERATORS,
  operatorWording,
  type OperatorCode,
} from "@/lib/engine/model/operators";
import type { Value } from "@/lib/engine/model/values";
import { foldText, tryPath } from "@/lib/engine/model/wording";
import { headingKey, type Layout } from "@/lib/exchange/columns";
import { joinList, splitList } from "@/lib/exchange/csv";
import { cellOf, type Cell } from "@/lib/exchange/sheet";
import type { Table } from "@/lib/exchange/table";
import type { TableRow } from "@/lib/exchange/table-row";
import { codeFor } from "../../core/naming";
import { isSameJson } from "../../core/same-json";
import type { FindKeys } from "../../data/records/find-key";
import { conditionsOf } from "../../defaulting/conditions";
import type { NamedSetup } from "../../setup/named-setup";
import { findNamesake, namedCell, nameOrCode } from "../names";
import type { Holder, ImportPlanner } from "../planner";
import type { Revision } from "../revision";
import { ATTRIBUTE, ENABLED, ENTITY, readEntity, readRank, SEEDED } from "./columns";
import { pathText, readPathText } from "./path-text";
import { findUnedited } from "./source-cells";

export const CONDITIONS_LAYOUT: Layout = {
  name: "Conditions",
  together: [ENTITY.code, "condition"],
  columns: [
    ENTITY,
    { code: "condition", name: "Condition", aliases: ["Condition Name"], required: true },
    { code: "group", name: "Group", aliases: ["Group Number", "Group #"], type: "number" },
    ATTRIBUTE,
    {
      code: "operator",
      name: "Operator",
      aliases: ["Validation Operator", "Value Op"],
      required: true,
    },
    { code: "value", name: "Value", aliases: ["Value String"] },
    ENABLED,
    SEEDED,
    { code: "description", name: "Description" },
    { code: "other", name: "Other Attribute" },
  ],
};

const SQL_OPERATORS: Record<string, OperatorCode> = {
  "<>": "!=",
  "==": "=",
  isnull: "isEmpty",
  isnotnull: "isNotEmpty",
};

export function operatorOf(text: string): OperatorCode | undefined {
  const key = headingKey(text);

  return (
    own(SQL_OPERATORS, key) ??
    OPERATOR_CODES.find((code) =>
      [code, OPERATORS[code].wording, OPERATORS[code].dateWording ?? code]
        .map(headingKey)
        .includes(key),
    )
  );
}

function testCells(
  named: NamedSetup,
  findKeys: FindKeys,
  entity: CatalogEntity,
  test: Test,
): Record<"group" | "attribute" | "operator" | "value" | "other", Cell> {
  const typed = tryPath(named.catalog, entity, test.attribute)?.end ?? { type: "text" };
  const cells = [test.value]
    .flat()
    .map((value) => namedCell(named, findKeys, operandType(test.operator, typed), value));

  return {
    group: test.group,
    attribute: pathText(named.catalog, entity, test.attribute),
    operator: operatorWording(test.operator, typed.type),
    value: Array.isArray(test.value) ? joinList(cells) : (cells[0] ?? ""),
    other: test.other === undefined ? "" : pathText(named.catalog, entity, test.other),
  };
}

export function conditionRows(named: NamedSetup, findKeys: FindKeys): Cell[][] {
  return [...named.catalog.entities.values()].flatMap((entity) => {
    const conditions = conditionsOf(named.setup.conditions, entity.code);

    return conditions.flatMap(({ code, tests, enabled, seeded, description }) =>
      tests.map((test) => {
        const { other, ...cells } = testCells(named, findKeys, entity, test);

        return [
          nameOrCode(named.catalog.entities.values(), entity.code),
          nameOrCode(conditions, code),
          ...Object.values(cells),
          ...[enabled, seeded, description].map(cellOf),
          other,
        ];
      }),
    );
  });
}

/** How the sheet's names are found. A listing from another system has names of its own. */
export interface ConditionNames {
  entity(row: TableRow): CatalogEntity;
  path(entity: CatalogEntity, text: string): string | undefined;
  value(row: TableRow, holder: Holder, cell: Cell): Value;
}

function readTest(
  planner: ImportPlanner,
  row: TableRow,
  entity: CatalogEntity,
  names: ConditionNames,
): Test {
  const attribute = names.path(entity, row.required("attribute")) ?? "";
  const path =
    tryPath(planner.named.catalog, entity, attribute) ??
    row.refuse("attribute", `${entity.name} has no such attribute.`);

  const operator =
    operatorOf(row.required("operator")) ??
    row.refuse(
      "operator",
      `The operators are: ${OPERATOR_CODES.map((code) => OPERATORS[code].wording).join(", ")}.`,
    );

  const test = { group: readRank(row, "group") ?? 1, attribute, operator };
  const { operand } = OPERATORS[operator];
  if (operand === "none") return test;

  if (row.text("other")) {
    if (row.text("value")) row.refuse("other", "Give a Value or an Other Attribute, but not both.");

    const other = names.path(entity, row.text("other"));
    return {
      ...test,
      other: other ?? row.refuse("other", `${entity.name} has no such attribute.`),
    };
  }

  const text = row.required("value");
  const read = (cell: Cell): Value =>
    names.value(row, { ...operandType(operator, path.end), name: path.names.join(" › ") }, cell);
  const cells = typeof row.cell("value") === "number" ? [row.cell("value")] : splitList(text);

  return { ...test, value: operand === "list" ? cells.map(read) : read(row.cell("value")) };
}

/** One condition as a sheet has it. */
export interface ReadCondition {
  entity: CatalogEntity;
  name: string;
  before?: Condition;
  rows: TableRow[];
  fields: Pick<Condition, "tests"> & Partial<Pick<Condition, "enabled" | "description">>;
}

/** Of the rows of one rule or condition, any may be the one that was edited. */
export function edited<Field>(
  values: (Field | undefined)[],
  before: Field | undefined,
): Field | undefined {
  return values.find((value) => value !== undefined && value !== before) ?? before;
}

export function readConditions(
  planner: ImportPlanner,
  table: Table | undefined,
  names: ConditionNames,
): ReadCondition[] {
  const { named } = planner;

  const rows = planner.read(table, (row) => {
    const entity = names.entity(row);
    const name = planner.parse(row, z.object({ condition: nameSchema }), {
      condition: row.text("condition"),
    }).condition;

    const before = findNamesake(
      named.setup.conditions.filter((each) => each.entity === entity.code),
      name,
    );

    if (!row.has("group") && new Set(before?.tests.map(({ group }) => group)).size > 1)
      row.refuse("condition", "This condition has several groups. Add the column Group.");

    const unedited = findUnedited(row, before?.tests ?? [], (each) =>
      testCells(named, planner.findKeys, entity, each),
    );

    const description = row.has("description")
      ? planner.parse(row, z.object({ description: descriptionSchema }), {
          description: row.text("description"),
        }).description
      : undefined;
    return {
      row,
      entity,
      name,
      before,
      description,
      enabled: row.flag("enabled"),
      test: unedited ?? readTest(planner, row, entity, names),
    };
  });

  const groups = groupBy(rows, ({ entity, before, name }) =>
    joinKeys(entity.code, before?.code ?? foldText(name)),
  );

  return [...groups.values()].flatMap((group) =>
    group.slice(0, 1).map(({ entity, name, before }) => {
      // A row that was added without a description does not clear it.
      const descriptions = group.map(({ description }) => description);
      const written = descriptions.some(Boolean) ? descriptions.filter(Boolean) : descriptions;

      const fields = {
        tests: group.map(({ test }) => test),
        enabled:
          edited(
            group.map(({ enabled }) => enabled),
            before?.enabled,
          ) ?? true,
        description: edited(written, before?.description) ?? "",
      };

      return { entity, name, before, fields, rows: group.map(({ row }) => row) };
    }),
  );
}

export function newCondition(revision: Revision, entity: string, name: string): Condition {
  const code = codeFor(
    name,
    revision.all("condition").filter((each) => each.entity === entity),
  );
  return conditionSchema.parse({ entity, code, name });
}

export function planConditions(planner: ImportPlanner, revision: Revision, table: Table): void {
  const names: ConditionNames = {
    entity: (row) => readEntity(planner, row),
    path: (entity, text) => readPathText(planner.named.catalog, entity, text),
    value: (row, holder, cell) => planner.value(row, "value", holder, cell),
  };

  for (const { entity, name, before, fields, rows } of readConditions(planner, table, names)) {
    const base = before ?? newCondition(revision, entity.code, name);
    const value = {
      ...base,
      ...fields,
      unconfirmed: base.unconfirmed && isSameJson(base.tests, fields.tests),
    };

    revision.account(
      revision.put({ kind: "condition", value }),
      planner.placeOf(
        table,
        rows.map(({ number }) => number),
      ),
    );
  }
}
