import { z } from "zod";
import { checkValue } from "../find";
import { isEmpty, valueSchema } from "../values";
import { describeValue } from "../wording";
import { defineSource, fixedSource } from "./definition";

export const constant = defineSource({
  schema: z.strictObject({ type: z.literal("constant"), value: valueSchema }),
  label: "Constant Value",
  labelPattern: /constant/,

  describe: ({ value }, { target }, words) => describeValue(words, target, value),
  origin: () => "A constant value",

  uses: ({ value }) => ({ constant: value }),
  reads: () => ({ paths: [] }),
  isSure: ({ value }) => !isEmpty(value),

  toCells: ({ value }, write) => ({ sourceValue: write.value(value) }),
  fromCells: (read) => ({ type: "constant" as const, value: read.value() }),

  compile({ value }, { catalog, target, report }) {
    checkValue(catalog, target, value, report.at("value"));
    return fixedSource(value);
  },
});
