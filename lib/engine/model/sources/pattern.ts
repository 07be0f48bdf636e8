import { z } from "zod";
import { readPath, resolvePath } from "../paths";
import { describePath } from "../wording";
import { checkFit, defineSource } from "./definition";

/** Texts and paths in turn, with a text at each end: `PO-{CUSTOMER}` is "PO-", "CUSTOMER" and "". */
export function splitPattern(pattern: string): string[] {
  return pattern.split(/\{([^{}]+)\}/);
}

export const isPathAt = (index: number): boolean => index % 2 === 1;

export function joinPattern(parts: string[]): string {
  return parts.map((part, index) => (isPathAt(index) ? `{${part}}` : part)).join("");
}

function pathsOf(pattern: string): string[] {
  return splitPattern(pattern).filter((_, index) => isPathAt(index));
}

function respelled(pattern: string, spell: (path: string) => string): string {
  return joinPattern(splitPattern(pattern).map((part, at) => (isPathAt(at) ? spell(part) : part)));
}

export const pattern = defineSource({
  schema: z.strictObject({
    type: z.literal("pattern"),
    pattern: z
      .string()
      .min(1, "Add an attribute or some text.")
      .max(1000, "A pattern has at most 1,000 characters."),
  }),
  label: "Text Pattern",
  labelPattern: /pattern/,

  describe: (source, { entity }, { catalog }) =>
    respelled(source.pattern, (path) => describePath(catalog, entity, path)),
  origin: (text) => `From the pattern ${text}`,

  uses: () => ({}),
  reads: (source) => ({ paths: pathsOf(source.pattern) }),
  isSure: (source) => pathsOf(source.pattern).length === 0,

  toCells: (source, write) => ({
    // A name that has a brace would end its place early.
    sourceValue: respelled(source.pattern, (path) =>
      /[{}]/.test(write.path(path)) ? path : write.path(path),
    ),
  }),
  fromCells: (read) => ({ type: "pattern" as const, pattern: respelled(read.text(), read.path) }),

  compile(source, scope) {
    const { catalog, entity, report } = scope;
    const texts = splitPattern(source.pattern).filter((_, index) => !isPathAt(index));
    const reads = pathsOf(source.pattern).flatMap(
      (path) => resolvePath(catalog, entity, path, report.at("pattern")) ?? [],
    );

    checkFit(scope, "pattern", "A text pattern", { type: "text" });

    return {
      reads,
      read(frame) {
        const values = reads.map((path) => readPath(path, frame));
        if (values.includes(null)) return null;

        return texts.map((text, index) => text + String(values[index] ?? "")).join("");
      },
    };
  },
});
