import { recordFault } from "../defaulting/check-record";
import { joinKeys } from "../model/collections";
import { ALWAYS } from "../model/conditions";
import { isEmpty, quote } from "../model/values";
import { countWording } from "../model/wording";
import type { Checked, Finding } from "./finding";

/** An error, as the rule then leaves its attribute empty whenever it gets that far. */
export function* checkConstants({ entities, catalog, data }: Checked): Generator<Finding> {
  for (const { attribute, rules } of [...entities.values()].flatMap(({ order }) => order)) {
    for (const { rule } of rules.filter(({ active }) => active)) {
      for (const [index, source] of rule.sources.entries()) {
        const fault =
          source.type === "constant" &&
          !isEmpty(source.value) &&
          recordFault(catalog, data, attribute, source.value);
        if (!fault) continue;

        const text = `Source ${index + 1} would leave ${attribute.name} empty. ${fault.text} Choose another, or disable the rule.`;
        yield {
          code: "BAD_CONSTANT",
          severity: "error",
          place: { kind: "rule", value: rule },
          text,
        };
      }
    }
  }
}

/** Only a warning, as one stale row among many should not hold up a release. */
export function* checkTableValues({ setup, catalog, data }: Checked): Generator<Finding> {
  for (const table of setup.lookupTables) {
    const values = [...new Set(table.rows.map(({ value }) => value))];
    const faults = values.flatMap((value) => recordFault(catalog, data, table, value)?.text ?? []);
    if (faults.length === 0) continue;

    yield {
      code: "BAD_CONSTANT",
      severity: "warning",
      place: { kind: "lookupTable", value: table },
      text: `${countWording(faults.length, "value")} in it would leave the attribute empty. ${faults.slice(0, 3).join(" ")}`,
    };
  }
}

export function* checkProfileNames({ setup, catalog }: Checked): Generator<Finding> {
  for (const value of setup.functions) {
    const named = [...value.body.matchAll(/\bprofile\(\s*["'`](\w+)["'`]\s*\)/g)].flatMap(
      ([, code]) => code ?? [],
    );

    for (const code of new Set(named.filter((each) => !catalog.profiles.has(each)))) {
      const text = `It asks for the profile option ${quote(code)}, and there is none.`;
      yield {
        code: "UNKNOWN_PROFILE",
        severity: "warning",
        place: { kind: "function", value },
        text,
      };
    }
  }
}

function functionsUsed({ setup: { rules, pricing, promising } }: Checked): Set<string | undefined> {
  const holders = [
    ...rules.flatMap(({ sources }) => sources),
    ...pricing.links.flatMap((link) => [link, ...link.rules.map(({ source }) => source)]),
    ...pricing.formulas.flatMap(({ steps }) => steps),
    ...promising.hooks,
  ];

  return new Set([
    ...holders.map((each) => ("function" in each ? each.function : undefined)),
    ...pricing.transactionEntities.map(({ customFunction }) => customFunction),
  ]);
}

export function* checkUnused(checked: Checked): Generator<Finding> {
  const { rules, conditions, functions } = checked.setup;
  const usedConditions = new Set(rules.map(({ entity, condition }) => joinKeys(entity, condition)));
  const usedFunctions = functionsUsed(checked);

  for (const value of conditions) {
    if (
      value.code !== ALWAYS &&
      !value.seeded &&
      !usedConditions.has(joinKeys(value.entity, value.code))
    )
      yield {
        code: "UNUSED",
        severity: "note",
        place: { kind: "condition", value },
        text: "No rule uses this condition.",
      };
  }

  for (const value of functions) {
    if (!value.seeded && !usedFunctions.has(value.code))
      yield {
        code: "UNUSED",
        severity: "note",
        place: { kind: "function", value },
        text: "Nothing uses this function.",
      };
  }
}
