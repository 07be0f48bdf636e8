import type { z } from "zod";
import { typeWording, type Catalog, type CatalogEntity } from "../catalog";
import type { Frame } from "../frame";
import type { Path } from "../paths";
import type { Report } from "../problems";
import { canHold, type Typed, type Value } from "../values";
import type { Vocabulary } from "../wording";

/** What a source gives a value to: an attribute of an entity, or a pricing attribute. */
export interface Target extends Typed {
  code: string;
  name: string;
}

/** Where a source stands: the entity it reads, and the attribute it gives a value to. */
export interface SourcePlace {
  entity: CatalogEntity;
  target: Target;
}

export interface SourceScope extends SourcePlace {
  catalog: Catalog;
  report: Report;
}

export interface CompiledSource {
  reads: Path[];
  /** Gives the raw value, or throws a `SourceFailure`. `log` is there while tracing. */
  read: (frame: Frame, log?: string[]) => unknown;
  /** If `read` always gives one value, or only reads one path, generated code does that itself. */
  fixed?: { value: unknown };
  path?: Path;
}

/** What a source names. It is told without compiling, so that a disabled one counts too. */
export interface SourceUses {
  function?: string;
  profile?: string;
  lookupTable?: string;
  calendar?: string;
  /** A value, which may be the key of a record. */
  constant?: Value;
}

/** Another entity's attribute. Each part is the rule's own, if left out. */
export interface OtherAttribute {
  entity?: string;
  attribute?: string;
}

export interface SourceCells {
  sourceValue: string | number;
  passed?: string;
}

type NamedList = "functions" | "profiles" | "lookupTables" | "calendars";

/** Spells the parts of a source for the rules workbook. */
export interface CellWriter {
  value(value: Value): string | number;
  name(list: NamedList, code: string): string;
  path(path: string): string;
  otherAttribute(other: OtherAttribute): string;
}

/** Reads them back from a row, or refuses the row. Without a `text`, the whole cell is read. */
export interface CellReader {
  text(): string;
  value(): Value;
  code(list: NamedList, text?: string): string;
  path(text?: string): string;
  refuse(advice: string): never;
  otherAttribute(cell: keyof SourceCells): OtherAttribute | undefined;
}

/** All there is to one source type, but its form on the screen. */
export interface SourceDefinition<Schema extends z.ZodType> {
  schema: Schema;
  label: string;
  /** What tells its label from the others, here and in E-Business Suite. */
  labelPattern: RegExp;
  describe(source: z.output<Schema>, place: SourcePlace, words: Vocabulary): string;
  /** Where a value came from, given what `describe` says. */
  origin(description: string): string;
  uses(source: z.output<Schema>): SourceUses;
  /** The paths that it reads, from the rule's entity unless it gives another. */
  reads(
    source: z.output<Schema>,
    catalog: Catalog,
    target: string | undefined,
  ): { entity?: string; paths: (string | undefined)[] };
  /** Whether it has a value whatever the record, and so ends the search. */
  isSure(source: z.output<Schema>, catalog: Catalog, rule: Required<OtherAttribute>): boolean;
  toCells(source: z.output<Schema>, write: CellWriter): SourceCells;
  fromCells(read: CellReader): z.output<Schema>;
  /** Reports what is wrong with the source, and then may give nothing. */
  compile(source: z.output<Schema>, scope: SourceScope): CompiledSource | undefined;
}

export function defineSource<Schema extends z.ZodType>(
  definition: SourceDefinition<Schema>,
): SourceDefinition<Schema> {
  return definition;
}

export function fixedSource(value: unknown): CompiledSource {
  return { reads: [], read: () => value, fixed: { value } };
}

/** Reports a source whose values could never suit its target. */
export function checkFit(scope: SourceScope, field: string, name: string, gives: Typed): void {
  if (canHold(scope.target, gives)) return;

  const [given, wanted] = [gives, scope.target].map((typed) => typeWording(scope.catalog, typed));
  scope.report
    .at(field)
    .add("TYPE_MISMATCH", `${name} gives ${given}, but ${scope.target.name} takes ${wanted}.`);
}
