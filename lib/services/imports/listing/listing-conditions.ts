import type { CatalogEntity } from "@/lib/engine/model/catalog";
import { joinKeys } from "@/lib/engine/model/collections";
import { ALWAYS, type Condition, type Test } from "@/lib/engine/model/conditions";
import { OPERATORS } from "@/lib/engine/model/operators";
import { quote } from "@/lib/engine/model/values";
import { tryPath } from "@/lib/engine/model/wording";
import type { Table } from "@/lib/exchange/table";
import type { TableRow } from "@/lib/exchange/table-row";
import { isSameJson } from "../../core/same-json";
import { spellingOf } from "../names";
import type { ImportPlanner } from "../planner";
import type { Revision } from "../revision";
import { newCondition, operatorOf, readConditions } from "../rules/conditions-sheet";
import { readPathText } from "../rules/path-text";
import { listedValue, type ListingNames } from "./listing-names";

/** Name, operator and value run together: `Line Category=RETURN`. */
const VALIDATION_RULE = /^(.+?)\s*(<=|>=|<>|!=|=|<|>|\sIS (?:NOT )?NULL$)\s*(.*)$/is;

const nameIn = (row: TableRow): string => row.text("condition").slice(0, 100).trim();

export interface ListedCondition {
  code: string;
  remark?: string;
}

/** Finds or makes the condition that a row names. */
export class ListingConditions {
  /** Of each condition, one row for each validation rule that the listing shows. */
  private readonly shown = new Map<string, Map<string, TableRow>>();
  private readonly settled = new Map<string, ListedCondition>();

  constructor(
    private readonly planner: ImportPlanner,
    private readonly revision: Revision,
    private readonly names: ListingNames,
  ) {}

  /** Takes the conditions of a second sheet, which has all their tests. */
  readWhole(table: Table): void {
    const { planner, names } = this;

    const conditions = readConditions(planner, table, {
      entity: (row) => names.entity(row) ?? row.refuse("entity", "There is no such entity."),
      path: (entity, text) => this.pathOf(entity, text),
      value: (row, holder, cell) => listedValue(planner, row, "value", holder, cell),
    });

    for (const { entity, name, fields, rows } of conditions) {
      const key = this.put(entity, name, fields.tests, true);
      for (const { number } of rows) this.revision.account(key, planner.placeOf(table, [number]));
    }
  }

  /** Some listings repeat a row for each test of its condition, so all rows are seen first. */
  note(row: TableRow, entity: CatalogEntity): void {
    const id = joinKeys(entity.code, spellingOf(nameIn(row)));
    this.shown.set(
      id,
      (this.shown.get(id) ?? new Map<string, TableRow>()).set(row.text("validationRule"), row),
    );
  }

  /** Refuses the row if its test cannot be carried over. */
  read(row: TableRow, entity: CatalogEntity): ListedCondition {
    const name = nameIn(row);
    if (spellingOf(name) === "always") return { code: ALWAYS };

    const id = joinKeys(entity.code, spellingOf(name));

    if (!this.settled.has(id)) {
      const rows = [...(this.shown.get(id) ?? [])].flatMap(([text, each]) => (text ? each : []));
      this.put(
        entity,
        name,
        (rows.length > 0 ? rows : [row]).flatMap((each) => this.testsOf(each, entity, name)),
        false,
      );
    }

    return this.settled.get(id) ?? { code: ALWAYS };
  }

  private pathOf(entity: CatalogEntity, text: string): string | undefined {
    return (
      this.names.among(entity.attributes, text)?.code ??
      this.names.path(entity, text) ??
      readPathText(this.planner.named.catalog, entity, text)
    );
  }

  private named(entity: CatalogEntity, name: string): Condition | undefined {
    return this.revision
      .all("condition")
      .find((each) => each.entity === entity.code && spellingOf(each.name) === spellingOf(name));
  }

  private testsOf(row: TableRow, entity: CatalogEntity, name: string): Test[] {
    const refuse = (cause: string): never =>
      row.refuse(
        "validationRule",
        `The condition ${name} cannot be made, and so neither can its rule. ${cause}`,
      );

    const text = row.text("validationRule");
    const [, subject = "", sign = "", operand = ""] =
      VALIDATION_RULE.exec(text.slice(0, 1000)) ?? [];
    const operator = operatorOf(sign.trim());

    if (!text)
      return (
        this.named(entity, name)?.tests ??
        refuse("It has no validation rule. Give its tests on a second sheet.")
      );
    if (!operator) return refuse("Its validation rule has no operator.");

    const attribute = this.pathOf(entity, subject) ?? "";
    const path =
      tryPath(this.planner.named.catalog, entity, attribute) ??
      refuse(`${entity.name} has no attribute ${quote(subject)}.`);
    const test = { group: 1, attribute, operator };

    if (!OPERATORS[operator].types.includes(path.end.type))
      refuse(`${subject} cannot be compared with ${sign}.`);
    if (OPERATORS[operator].operand === "none") return [test];
    if (!operand) return [{ ...test, operator: operator === "=" ? "isEmpty" : "isNotEmpty" }];

    return [
      {
        ...test,
        value: listedValue(
          this.planner,
          row,
          "validationRule",
          { ...path.end, name: subject },
          operand,
        ),
      },
    ];
  }

  private put(entity: CatalogEntity, name: string, tests: Test[], isWhole: boolean): string {
    const { revision } = this;

    // A condition that has the listed test among others has been completed already.
    const fits = (each: Condition): boolean =>
      isWhole
        ? isSameJson(each.tests, tests)
        : tests.every((test) =>
            each.tests.some((own) => isSameJson({ ...own, group: 0 }, { ...test, group: 0 })),
          );

    // A seeded one cannot change, nor be flagged, so the listing's own stands beside it.
    const namesake = this.named(entity, name);
    const ownName = namesake?.seeded && !fits(namesake) ? `${name} (imported)` : name;
    const before = this.named(entity, ownName) ?? newCondition(revision, entity.code, ownName);

    const value = fits(before)
      ? { ...before, unconfirmed: before.unconfirmed && !isWhole }
      : { ...before, tests, unconfirmed: !isWhole };

    const remarks = [
      value.unconfirmed &&
        `Confirm the condition ${value.name}: a listing need not show all its validation rules, or how they are grouped.`,
      value.seeded &&
        !isWhole &&
        `It uses the seeded condition ${value.name}. Check that yours has no other validation rules.`,
      !value.enabled && `The condition ${value.name} is disabled here.`,
    ];

    this.settled.set(joinKeys(entity.code, spellingOf(name)), {
      code: value.code,
      remark: remarks.filter(Boolean).join(" "),
    });
    return revision.put({ kind: "condition", value });
  }
}
