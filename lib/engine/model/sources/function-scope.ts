import type { Catalog, CatalogEntity } from "../catalog";
import { fieldValue, findRecord } from "../data";
import type { Frame } from "../frame";
import { pathStart, readPath, resolvePath, type Path } from "../paths";
import type { Report } from "../problems";
import { profileValue } from "../profiles";
import { SourceFailure, type FunctionScope } from "../sandbox";
import { quote } from "../values";

const MOST_LOG_LINES = 100;
const LONGEST_LOG_LINE = 1000;

/** What a function declares that it reads, on an entity that is to use it. */
export function resolveReads(
  catalog: Catalog,
  entity: CatalogEntity,
  reads: string[],
  report: Report,
): Path[] {
  return reads.flatMap((read) => {
    const path = resolvePath(catalog, entity, read, report);
    if (!path?.links.length) return path ?? [];

    const text = `A function reads attributes, not ${read}. Read ${pathStart(path)} and use lookup.`;
    return report.add("UNKNOWN_ATTRIBUTE", text) ?? [];
  });
}

function lookup(catalog: Catalog, frame: Frame, code: string, key: unknown): unknown {
  const object = catalog.objects.get(code);
  if (!object) throw new SourceFailure(`lookup: there is no object ${quote(code)}.`);

  const record = typeof key === "string" && findRecord(frame.call.records, code, key);
  if (!record) return null;

  return {
    key,
    name: record.name ?? key,
    active: record.active !== false,
    ...Object.fromEntries(
      object.fields.map((field) => [field.code, fieldValue(record, field.code)]),
    ),
  };
}

interface ScopeParts {
  catalog: Catalog;
  entity: string;
  attribute: string;
  reads: Path[];
}

export function functionScope(parts: ScopeParts, frame: Frame, log?: string[]): FunctionScope {
  const { catalog, entity, attribute, reads } = parts;

  return {
    entity,
    attribute,
    today: frame.call.context.today,
    record: Object.fromEntries(reads.map((path) => [pathStart(path), readPath(path, frame)])),
    lookup: (object, key) => lookup(catalog, frame, object, key),
    nextval: frame.call.nextNumber,

    profile(code) {
      const option = catalog.profiles.get(code);
      if (!option) throw new SourceFailure(`profile: there is no profile option ${quote(code)}.`);
      return profileValue(option, frame.call.context);
    },

    log(text) {
      if (log && log.length < MOST_LOG_LINES) log.push(text.slice(0, LONGEST_LOG_LINE));
    },
  };
}
