import type { Catalog } from "@/lib/engine/model/catalog";
import { Report } from "@/lib/engine/model/problems";
import {
  compileSource,
  SOURCE_TYPES,
  sourceLabel,
  type Source,
  type SourceType,
} from "@/lib/engine/model/sources";
import type { SourcePlace } from "@/lib/engine/model/sources/definition";
import { headingKey } from "@/lib/exchange/columns";
import { cleanText, type Cell } from "@/lib/exchange/sheet";
import type { TableRow } from "@/lib/exchange/table-row";
import type { FindKeys } from "../../data/records/find-key";
import type { NamedSetup } from "../../setup/named-setup";
import { namedCell, nameOrCode, readNamed } from "../names";
import type { ImportPlanner } from "../planner";
import { otherAttributeText, pathText, readOtherAttribute, readPathText } from "./path-text";

export interface SourceCells {
  sourceType: string;
  sourceValue: Cell;
  passed: string;
}

/** The words that tell each type, in the labels here and in those of E-Business Suite. */
const TYPE_WORDS: Record<SourceType, RegExp> = {
  relatedRecord: /related/,
  sameRecord: /same/,
  constant: /constant/,
  profile: /profile/,
  systemVariable: /system/,
  lookupTable: /lookup/,
  dictionary: /wad|dictionary/,
  function: /function|plsql|api$/,
};

export function sourceTypeOf(label: string): SourceType | undefined {
  return SOURCE_TYPES.find((type) => TYPE_WORDS[type].test(headingKey(label)));
}

export function sourceCells(
  named: NamedSetup,
  findKeys: FindKeys,
  { entity, target }: SourcePlace,
  source: Source,
): SourceCells {
  const { catalog } = named;

  const other = ({ entity: holder, attribute }: { entity?: string; attribute?: string }): string =>
    (holder ?? attribute) === undefined
      ? ""
      : otherAttributeText(catalog, holder ?? entity.code, attribute ?? target.code);

  function value(): Cell {
    switch (source.type) {
      case "constant":
        return namedCell(named, findKeys, target, source.value);
      case "profile":
        return nameOrCode(catalog.profiles.values(), source.profile);
      case "sameRecord":
        return pathText(catalog, entity, source.attribute);
      case "relatedRecord":
        return pathText(catalog, entity, source.path);
      case "systemVariable":
        return source.expression;
      case "lookupTable":
        return nameOrCode(catalog.lookupTables.values(), source.table);
      case "function":
        return nameOrCode(catalog.functions.values(), source.function);
      case "dictionary":
        return other(source);
    }
  }

  return {
    sourceType: sourceLabel(source.type),
    sourceValue: value(),
    passed: source.type === "function" ? other(source) : "",
  };
}

function parseSource(
  planner: ImportPlanner,
  row: TableRow,
  { entity, target }: SourcePlace,
): Source {
  const { catalog } = planner.named;
  const type =
    sourceTypeOf(row.text("sourceType")) ??
    row.refuse("sourceType", `The types are: ${SOURCE_TYPES.map(sourceLabel).join(", ")}.`);

  const codeIn = (all: Map<string, { code: string; name: string }>, noun: string): string =>
    readNamed(row, "sourceValue", all.values(), `There is no such ${noun}.`).code;

  const path = (): string =>
    readPathText(catalog, entity, row.required("sourceValue")) ??
    row.refuse(
      "sourceValue",
      `This cannot be reached from ${entity.name}. Write it like Customer > Price List.`,
    );

  const other = (code: string): object | undefined =>
    row.text(code)
      ? (readOtherAttribute(catalog, row.text(code)) ??
        row.refuse(code, "Write it like Order Header > Price List."))
      : undefined;

  switch (type) {
    case "constant":
      row.required("sourceValue");
      return { type, value: planner.value(row, "sourceValue", target) };
    case "profile":
      return { type, profile: codeIn(catalog.profiles, "profile option") };
    case "sameRecord":
      return { type, attribute: path() };
    case "relatedRecord":
      return { type, path: path() };
    case "systemVariable":
      return { type, expression: row.required("sourceValue") };
    case "lookupTable":
      return { type, table: codeIn(catalog.lookupTables, "lookup table") };
    case "function":
      return { type, function: codeIn(catalog.functions, "function"), ...other("passed") };
    case "dictionary":
      return { type, ...other("sourceValue") };
  }
}

/** What a row was written from, if it has not been edited since. */
export function findUnedited<Each>(
  row: TableRow,
  stored: Each[],
  cellsOf: (each: Each) => object,
): Each | undefined {
  const find = (read: (text: string) => string): Each | undefined =>
    stored.find((each) =>
      Object.entries(cellsOf(each)).every(
        ([code, cell]) => !row.has(code) || read(String(cell)) === String(row.cell(code)),
      ),
    );

  // An export of version 0.1.0 does not spell out what a cell loses, such as a space at its end.
  return find((text) => text) ?? find(cleanText);
}

/** What is wrong with a source, if anything. */
export function sourceFault(
  catalog: Catalog,
  place: SourcePlace,
  source: Source,
): string | undefined {
  const report = new Report();
  compileSource(source, { ...place, catalog, report });
  return report.problems[0]?.text;
}

/** A row that has not been edited gives the very source that it was written from. */
export function readSource(
  planner: ImportPlanner,
  row: TableRow,
  place: SourcePlace,
  stored: Source[],
): Source {
  const unedited = findUnedited(row, stored, (each) =>
    sourceCells(planner.named, planner.findKeys, place, each),
  );
  if (unedited) return unedited;

  const source = parseSource(planner, row, place);
  const fault = sourceFault(planner.named.catalog, place, source);

  return fault ? row.refuse("sourceValue", fault) : source;
}
