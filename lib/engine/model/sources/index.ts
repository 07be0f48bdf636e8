import { z } from "zod";
import type { Vocabulary } from "../wording";
import { constant } from "./constant";
import { dateOffset } from "./date-offset";
import type { CompiledSource, SourceDefinition, SourcePlace, SourceScope } from "./definition";
import { dictionary } from "./dictionary";
import { customFunction } from "./function";
import { lookupTable } from "./lookup-table";
import { pattern } from "./pattern";
import { profile } from "./profile";
import { relatedRecord } from "./related-record";
import { sameRecord } from "./same-record";
import { systemVariable } from "./system-variable";

const SOURCES = {
  constant,
  profile,
  sameRecord,
  relatedRecord,
  systemVariable,
  lookupTable,
  dateOffset,
  pattern,
  function: customFunction,
  dictionary,
};

export type SourceType = keyof typeof SOURCES;
export const SOURCE_TYPES = Object.keys(SOURCES) as SourceType[];

type SourceSchema = (typeof SOURCES)[SourceType]["schema"];

export const sourceSchema = z.discriminatedUnion(
  "type",
  Object.values(SOURCES).map(({ schema }) => schema) as [SourceSchema, ...SourceSchema[]],
  `The source type is one of ${SOURCE_TYPES.join(", ")}.`,
);

export type Source = z.output<typeof sourceSchema>;
export type SourceOf<Type extends SourceType> = Extract<Source, { type: Type }>;

export function definitionOf({ type }: Pick<Source, "type">): SourceDefinition<z.ZodType<Source>> {
  return SOURCES[type];
}

export function sourceLabel(type: SourceType): string {
  return SOURCES[type].label;
}

export function describeSource(source: Source, place: SourcePlace, words: Vocabulary): string {
  return definitionOf(source).describe(source, place, words);
}

export function compileSource(source: Source, scope: SourceScope): CompiledSource | undefined {
  return definitionOf(source).compile(source, scope);
}
