import type { ValueType } from "./values";

export const TYPE_NAMES: Record<ValueType, string> = {
  text: "Text",
  number: "Number",
  date: "Date",
  boolean: "Yes or No",
  reference: "Record",
};
