import type { Setup } from "@/lib/engine/model/setup";

export type CountsInForce = Record<"rules" | "conditions" | "dependencies" | "functions", number>;

const enabled = (rows: { enabled: boolean }[]): number => rows.filter((row) => row.enabled).length;

/** Without what is disabled, and without each entity's condition Always. */
export function countInForce({ rules, conditions, dependencies, functions }: Setup): CountsInForce {
  return {
    rules: enabled(rules),
    conditions: enabled(conditions.filter(({ tests }) => tests.length > 0)),
    dependencies: enabled(dependencies),
    functions: functions.length,
  };
}
