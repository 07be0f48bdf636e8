import { groupBy } from "../model/collections";
import { countWording } from "../model/wording";
import type { Checked, Finding } from "./finding";

export function* checkAtpRules({
  promising: { rules, warehouses },
  stock,
}: Checked): Generator<Finding> {
  const without = stock.filter(
    ({ warehouse, rule }) => !rules.has(rule ?? "") && !warehouses.get(warehouse)?.rule,
  );

  for (const [code, rows] of groupBy(without, ({ warehouse }) => warehouse)) {
    const count = rows.reduce((total, row) => total + row.count, 0);

    yield {
      code: "NO_ATP_RULE",
      severity: "warning",
      place: { kind: "warehouse", value: warehouses.get(code) ?? { code, sample: false } },
      text: `This warehouse has no ATP rule for ${countWording(count, "stocked item")}. So a purchase order that is years overdue would still be promised. Give the warehouse a rule under Availability Setup.`,
    };
  }
}
