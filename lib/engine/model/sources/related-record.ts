import { z } from "zod";
import { choiceSchema } from "../common";
import { readPath, resolvePath } from "../paths";
import { describePath } from "../wording";
import { checkFit, defineSource, type CompiledSource, type SourceScope } from "./definition";

export function compilePathSource(
  text: string,
  field: string,
  scope: SourceScope,
): CompiledSource | undefined {
  const path = resolvePath(scope.catalog, scope.entity, text, scope.report.at(field));
  if (!path) return undefined;

  checkFit(scope, field, path.names.join(" › "), path.end);
  return { reads: [path], read: (frame) => readPath(path, frame), path };
}

export const relatedRecord = defineSource({
  schema: z.strictObject({
    type: z.literal("relatedRecord"),
    path: choiceSchema("a related object and its attribute"),
  }),
  label: "Related Record",
  labelPattern: /related/,

  describe: ({ path }, { entity }, { catalog }) => describePath(catalog, entity, path),
  origin: (names) => `From ${names}`,

  uses: () => ({}),
  reads: ({ path }) => ({ paths: [path] }),
  isSure: () => false,

  toCells: ({ path }, write) => ({ sourceValue: write.path(path) }),
  fromCells: (read) => ({ type: "relatedRecord" as const, path: read.path() }),

  compile: ({ path }, scope) => compilePathSource(path, "path", scope),
});
