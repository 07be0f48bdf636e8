import type { DefaultedRecord } from "../defaulting/default-record";
import { groupBy } from "../model/collections";
import type { Value } from "../model/values";
import { valueOf } from "./parts";

const isComponent = (line: DefaultedRecord): boolean =>
  valueOf(line, "ATO_LINE") !== null || valueOf(line, "TOP_MODEL_LINE") !== null;

/**
 * An assemble-to-order model ships as one unit, and a pick-to-order model as one set.
 * So the lines of either should agree on how.
 */
export function checkModelShipping(lines: DefaultedRecord[]): void {
  if (!lines.some(isComponent)) return;

  const numbered = lines.map((line, index) => ({
    line,
    number: valueOf(line, "LINE_NUMBER") ?? index + 1,
  }));
  const pickedWith = new Map<Value, Value>(
    numbered.map(({ line, number }) => [number, valueOf(line, "TOP_MODEL_LINE")]),
  );

  // A component names its model's line, and the model's own line counts with them.
  // An assembled model can itself be a component of a picked one.
  const models = groupBy(numbered, ({ line, number }) => {
    const assembled = valueOf(line, "ATO_LINE") ?? number;
    return valueOf(line, "TOP_MODEL_LINE") ?? pickedWith.get(assembled) ?? assembled;
  });

  for (const [number, members] of models) {
    const records = members.map(({ line }) => line);
    const methods = new Set(records.map((line) => valueOf(line, "SHIPPING_METHOD")));
    methods.delete(null);
    if (methods.size < 2) continue;

    const isPicked = records.some((line) => valueOf(line, "TOP_MODEL_LINE") !== null);

    for (const { messages } of records.filter(isComponent)) {
      messages.push({
        code: "ATO_SHIPPING_METHODS",
        attribute: "SHIPPING_METHOD",
        text: `The model on line ${number} ships as one ${isPicked ? "set" : "unit"}, but its lines have different shipping methods.`,
      });
    }
  }
}
