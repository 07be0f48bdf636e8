import type { Catalog } from "../../model/catalog";
import { groupBy } from "../../model/collections";
import { checkFunctionExists } from "../../model/find";
import { Report, type Problem } from "../../model/problems";
import {
  identityOf,
  PROMISING_LISTS,
  type Promising,
  type PromisingList,
  type RowOf,
} from "../../model/promising";
import type { Lane } from "../../model/promising/shipping";
import type { Bill, Family } from "../../model/promising/supply-chain";
import { ALWAYS_OPEN, OpenDays } from "../../model/open-days";
import { laneKey, sourcingKey } from "../destination";
import { checkCircles } from "./check-circles";
import { checkDestinations } from "./check-destinations";
import { checkRows } from "./check-rows";

/** Each list of the promising setup, by `identityOf`. */
export type Indexes = { [List in PromisingList]: Map<string, RowOf<List>> };

export interface CompiledPromising extends Indexes {
  openDays: (holder: { calendar?: string } | undefined) => OpenDays;
  /** By warehouse and destination. */
  lanesBetween: Map<string, Lane[]>;
  /** By item and destination. */
  sourcingFor: Map<string, RowOf<"sourcing">>;
  /** By item, best first. */
  substitutesOf: Map<string, RowOf<"substitutes">[]>;
  configurationsOf: Map<string | undefined, Bill[]>;
  familyOf: Map<string, Family>;
}

function build(setup: Promising): CompiledPromising {
  const indexes = Object.fromEntries(
    PROMISING_LISTS.map((list) => [
      list,
      new Map(setup[list].map((row) => [identityOf(list, row), row])),
    ]),
  ) as Indexes;

  const calendars = new Map(setup.calendars.map((each) => [each.code, new OpenDays(each)]));
  const ranked = setup.substitutes.toSorted((a, b) => a.rank - b.rank);

  return {
    ...indexes,
    openDays: (holder) => calendars.get(holder?.calendar ?? "") ?? ALWAYS_OPEN,
    lanesBetween: groupBy(setup.lanes, laneKey),
    sourcingFor: new Map(setup.sourcing.map((rule) => [sourcingKey(rule), rule])),
    substitutesOf: groupBy(ranked, ({ item }) => item),
    configurationsOf: groupBy(setup.bills, ({ model }) => model),
    familyOf: new Map(
      setup.families.flatMap((family) => family.members.map((member) => [member, family])),
    ),
  };
}

const cache = new WeakMap<Promising, { compiled: CompiledPromising; problems: Problem[] }>();

function checked(setup: Promising): { compiled: CompiledPromising; problems: Problem[] } {
  const compiled = build(setup);
  const report = new Report().at("promising");

  checkRows(setup, compiled, report);
  checkDestinations(setup, report);
  checkCircles(setup, compiled, report);
  return { compiled, problems: report.problems };
}

/** An edit to another section leaves this one the same object, and it is not compiled again. */
export function compilePromising(
  setup: Promising,
  catalog: Catalog,
  report: Report,
): CompiledPromising {
  const result = cache.get(setup) ?? checked(setup);
  cache.set(setup, result);

  for (const problem of result.problems) report.problems.push(problem);

  setup.hooks.forEach((hook, index) =>
    checkFunctionExists(catalog, hook.function, report.at("promising", "hooks", index, "function")),
  );
  return result.compiled;
}
