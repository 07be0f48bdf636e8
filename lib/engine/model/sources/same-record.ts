import { z } from "zod";
import { choiceSchema } from "../common";
import { findAttribute } from "../find";
import { describePath } from "../wording";
import { defineSource } from "./definition";
import { compilePathSource } from "./related-record";

export const sameRecord = defineSource({
  schema: z.strictObject({
    type: z.literal("sameRecord"),
    attribute: choiceSchema("an attribute"),
  }),
  label: "Same Record",
  labelPattern: /same/,

  describe: ({ attribute }, { entity }, { catalog }) => describePath(catalog, entity, attribute),
  origin: (name) => `From ${name}`,

  uses: () => ({}),
  reads: ({ attribute }) => ({ paths: [attribute] }),
  isSure: () => false,

  toCells: ({ attribute }, write) => ({ sourceValue: write.path(attribute) }),
  fromCells: (read) => ({ type: "sameRecord" as const, attribute: read.path() }),

  compile: ({ attribute }, scope) =>
    findAttribute(scope.entity, attribute, scope.report.at("attribute")) &&
    compilePathSource(attribute, "attribute", scope),
});
