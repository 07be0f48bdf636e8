import { isWritten } from "../model/functions";
import { describeTests } from "../model/wording";
import type { Checked, Finding } from "./finding";

// What an import from another system leaves for an analyst to finish.

/** An error, as the rule would fail whenever it got that far. */
export function* checkUnwritten({ entities, catalog }: Checked): Generator<Finding> {
  const rules = [...entities.values()].flatMap(({ order }) => order).flatMap((each) => each.rules);

  for (const { rule } of rules.filter(({ active }) => active)) {
    for (const [index, source] of rule.sources.entries()) {
      const called =
        source.type === "function" ? catalog.functions.get(source.function) : undefined;
      if (!called || isWritten(called)) continue;

      yield {
        code: "UNWRITTEN_FUNCTION",
        severity: "error",
        place: { kind: "rule", value: rule },
        text: `Source ${index + 1} is the function ${called.name}, which has not been written. Write it under Functions, choose another source, or disable the rule.`,
        fix: {
          label: "Disable the rule",
          row: { kind: "rule", value: { ...rule, enabled: false } },
        },
      };
    }
  }
}

export function* checkUnconfirmed(checked: Checked): Generator<Finding> {
  for (const value of checked.setup.conditions.filter(({ unconfirmed }) => unconfirmed)) {
    const entity = checked.catalog.entities.get(value.entity);
    if (!entity) continue;

    yield {
      code: "UNCONFIRMED_CONDITION",
      severity: "warning",
      place: { kind: "condition", value },
      text: `It was imported as “${describeTests(checked, entity, value.tests)}”, from a listing that need not show all of a condition’s validation rules. Add any that are missing, or confirm it.`,
      fix: {
        label: "Confirm that it is complete",
        row: { kind: "condition", value: { ...value, unconfirmed: false } },
      },
    };
  }
}
