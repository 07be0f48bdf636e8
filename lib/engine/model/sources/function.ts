import { z } from "zod";
import { choiceSchema } from "../common";
import { isWritten } from "../functions";
import { Report } from "../problems";
import { SourceFailure } from "../sandbox";
import { quote } from "../values";
import { defineSource } from "./definition";
import { functionScope, resolveReads } from "./function-scope";

export const customFunction = defineSource({
  schema: z.strictObject({
    type: z.literal("function"),
    function: choiceSchema("a function"),
    /** Passed to the function in place of the rule's own entity and attribute. */
    entity: z.string().optional(),
    attribute: z.string().optional(),
  }),
  label: "Function (PL/SQL API)",
  labelPattern: /function|plsql|api$/,

  describe: (source, _, { catalog }) =>
    catalog.functions.get(source.function)?.name ?? source.function,
  origin: (name) => `From the function ${name}`,

  uses: (source) => ({ function: source.function }),
  reads: (source, catalog) => ({ paths: catalog.functions.get(source.function)?.reads ?? [] }),
  isSure: () => false,

  toCells: (source, write) => ({
    sourceValue: write.name("functions", source.function),
    passed: write.otherAttribute(source),
  }),
  fromCells: (read) => ({
    type: "function" as const,
    function: read.code("functions"),
    ...read.otherAttribute("passed"),
  }),

  compile(source, { catalog, entity, target, report }) {
    const definition = catalog.functions.get(source.function);

    if (!definition) {
      const text = `There is no function ${quote(source.function)}.`;
      return report.at("function").add("UNKNOWN_FUNCTION", text);
    }

    const unreadable = new Report();
    const reads = resolveReads(catalog, entity, definition.reads, unreadable);

    for (const { code, text } of unreadable.problems) {
      report.at("function").add(code, `${definition.name} cannot run on ${entity.name}. ${text}`);
    }

    const parts = {
      catalog,
      entity: source.entity ?? entity.code,
      attribute: source.attribute ?? target.code,
      reads,
    };

    return {
      reads,
      read(frame, log) {
        if (!isWritten(definition))
          throw new SourceFailure(`${definition.name} has not been written yet.`);
        return frame.call.runFunction(definition.body, functionScope(parts, frame, log));
      },
    };
  },
});
