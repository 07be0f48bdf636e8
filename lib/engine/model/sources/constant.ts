import { z } from "zod";
import { checkValue } from "../find";
import { valueSchema } from "../values";
import { describeValue } from "../wording";
import { defineSource, fixedSource } from "./definition";

export const constant = defineSource({
  schema: z.strictObject({ type: z.literal("constant"), value: valueSchema }),
  label: "Constant Value",

  describe: ({ value }, { target }, words) => describeValue(words, target, value),

  compile({ value }, { catalog, target, report }) {
    checkValue(catalog, target, value, report.at("value"));
    return fixedSource(value);
  },
});
