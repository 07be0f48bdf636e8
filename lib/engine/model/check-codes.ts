import { repeats } from "./collections";
import type { Report } from "./problems";

export function checkCodes(
  items: readonly { code: string }[],
  report: Report,
  reserved: string[] = [],
): void {
  for (const { item, index } of repeats(items, ({ code }) => code)) {
    report.at(index, "code").add("DUPLICATE_CODE", `The code ${item.code} is used twice.`);
  }

  items.forEach(({ code }, index) => {
    if (!reserved.includes(code)) return;
    report.at(index, "code").add("INVALID_VALUE", `The code ${code} is reserved. Use another.`);
  });
}
