import { bySequence } from "@/lib/engine/defaulting/compile/order";
import { dependencySchema } from "@/lib/engine/model/dependencies";
import type { Layout } from "@/lib/exchange/columns";
import { cellOf, type Cell } from "@/lib/exchange/sheet";
import type { Table } from "@/lib/exchange/table";
import { findItem, keyOf } from "../../setup/items";
import type { NamedSetup } from "../../setup/named-setup";
import { nameOrCode } from "../names";
import type { ImportPlanner } from "../planner";
import type { Revision } from "../revision";
import { ATTRIBUTE, ENABLED, ENTITY, readAttribute, readEntity, readRank, SEEDED } from "./columns";

export const DEPENDENCIES_LAYOUT: Layout = {
  name: "Dependencies",
  columns: [
    ENTITY,
    { code: "trigger", name: "Trigger", required: true },
    { code: "dependent", name: "Dependent", required: true },
    { code: "when", name: "Only If Given" },
    ENABLED,
    SEEDED,
  ],
};

export const SEQUENCES_LAYOUT: Layout = {
  name: "Attributes",
  columns: [
    ENTITY,
    ATTRIBUTE,
    { code: "sequence", name: "Defaulting Sequence", type: "number", required: true },
  ],
};

export function dependencyRows({ catalog, setup }: NamedSetup): Cell[][] {
  return setup.entities.flatMap((entity) => {
    const nameOf = (code: string | undefined): string =>
      code ? nameOrCode(entity.attributes, code) : "";

    return setup.dependencies
      .filter((each) => each.entity === entity.code)
      .map(({ trigger, dependent, when, enabled, seeded }) => [
        nameOrCode(catalog.entities.values(), entity.code),
        ...[trigger, dependent, when].map(nameOf),
        ...[enabled, seeded].map(cellOf),
      ])
      .sort((a, b) => a.join().localeCompare(b.join(), "en"));
  });
}

export function planDependencies(planner: ImportPlanner, revision: Revision, table: Table): void {
  planner.read(table, (row) => {
    const entity = readEntity(planner, row);
    const codeIn = (column: string): string => readAttribute(row, entity, column).code;

    const pair = {
      entity: entity.code,
      trigger: codeIn("trigger"),
      dependent: codeIn("dependent"),
    };
    const before =
      findItem(planner.named.items, "dependency", ...Object.values(pair))?.value ??
      dependencySchema.parse(pair);
    const when = row.has("when") ? { when: row.text("when") ? codeIn("when") : undefined } : {};

    planner.claim(row, "dependent", keyOf("dependency", ...Object.values(pair)));

    const value = { ...before, ...when, enabled: row.flag("enabled") ?? before.enabled };
    revision.account(
      revision.put({ kind: "dependency", value }),
      planner.placeOf(table, [row.number]),
    );
  });
}

export function sequenceRows({ setup }: NamedSetup): Cell[][] {
  return setup.entities
    .filter(({ fixedDefaults }) => !fixedDefaults)
    .flatMap(({ code, attributes }) =>
      attributes
        .toSorted(bySequence)
        .map((each) => [
          nameOrCode(setup.entities, code),
          nameOrCode(attributes, each.code),
          each.sequence,
        ]),
    );
}

export function planSequences(planner: ImportPlanner, revision: Revision, table: Table): void {
  planner.read(table, (row) => {
    const entity = readEntity(planner, row);
    const { slot, ...attribute } = readAttribute(row, entity);

    planner.claim(row, "attribute", keyOf("attribute", entity.code, attribute.code));

    const value = { ...attribute, sequence: readRank(row, "sequence") ?? attribute.sequence };
    revision.account(
      revision.put({ kind: "attribute", owner: entity.code, value }),
      planner.placeOf(table, [row.number]),
    );
  });
}
