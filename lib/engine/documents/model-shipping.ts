import type { DefaultedRecord } from "../defaulting/default-record";
import { groupBy } from "../model/collections";
import { valueOf } from "./parts";

/** An assemble-to-order model ships as one unit, so its lines should agree on how. */
export function checkModelShipping(lines: DefaultedRecord[]): void {
  // A component names its model's line, and the model's own line counts with them.
  const models = groupBy(
    lines.entries(),
    ([index, line]) => valueOf(line, "ATO_LINE") ?? valueOf(line, "LINE_NUMBER") ?? index + 1,
  );

  for (const [number, members] of models) {
    const records = members.map(([, line]) => line);
    const methods = new Set(records.map((line) => valueOf(line, "SHIPPING_METHOD")));
    methods.delete(null);

    const components = records.filter((line) => valueOf(line, "ATO_LINE") !== null);
    if (methods.size < 2) continue;

    for (const { messages } of components) {
      messages.push({
        code: "ATO_SHIPPING_METHODS",
        attribute: "SHIPPING_METHOD",
        text: `The model on line ${number} ships as one unit, but its lines have different shipping methods.`,
      });
    }
  }
}
