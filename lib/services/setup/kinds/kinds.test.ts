import { existsSync } from "node:fs";
import { getTableColumns } from "drizzle-orm";
import { describe, expect, test } from "vitest";
import { setupSchema } from "@/lib/engine/model/setup";
import { coreOf } from "@/lib/testing/arbitrary";
import { listHolding } from "../item-paths";
import { ALL_KINDS, kindOf, placeHref } from ".";

const fieldsOf = (schema) => Object.keys(coreOf(schema).shape);

function listsIn(schema, prefix = "") {
  return Object.entries(coreOf(schema).shape).flatMap(([name, each]) => {
    const { type } = coreOf(each).def;

    if (type === "object") return listsIn(each, `${name}.`);
    return type === "array" ? prefix + name : [];
  });
}

test("every list of a setup belongs to one kind", () => {
  const lists = ALL_KINDS.filter(({ owner }) => !owner).map(listHolding);
  expect(lists.sort()).toEqual(listsIn(setupSchema).sort());
});

describe.each(ALL_KINDS)("$label", (kind) => {
  const { schema, table, parts = {}, members, owner } = kind;

  test("has a column for each field, and for each field of its parts", () => {
    const stored = [...Object.keys(getTableColumns(table)), ...Object.keys(parts), members];
    expect(stored).toEqual(expect.arrayContaining(fieldsOf(schema)));

    for (const [field, part] of Object.entries(parts).filter(([, each]) => !each.toRow)) {
      expect(Object.keys(getTableColumns(part.table))).toEqual(
        expect.arrayContaining(fieldsOf(coreOf(coreOf(schema).shape[field]).element)),
      );
    }

    if (owner) expect(kindOf(owner).members).toBe(kind.list);
  });

  test("has a screen that exists", () => {
    const [path] = placeHref({ kind: kind.name }).split("?");
    expect(existsSync(`app${path}/page.tsx`)).toBe(true);
  });
});
