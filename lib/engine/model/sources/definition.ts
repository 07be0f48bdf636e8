import type { z } from "zod";
import { typeWording, type Catalog, type CatalogEntity } from "../catalog";
import type { Frame } from "../frame";
import type { Path } from "../paths";
import type { Report } from "../problems";
import { canHold, type Typed } from "../values";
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

/** All there is to one source type: its shape, its wording and its behaviour. */
export interface SourceDefinition<Schema extends z.ZodType> {
  schema: Schema;
  label: string;
  describe(source: z.output<Schema>, place: SourcePlace, words: Vocabulary): string;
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
