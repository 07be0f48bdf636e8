import type { Catalog } from "@/lib/engine/model/catalog";
import { Report } from "@/lib/engine/model/problems";
import {
  compileSource,
  definitionOf,
  SOURCE_TYPES,
  sourceLabel,
  type Source,
  type SourceType,
} from "@/lib/engine/model/sources";
import type { SourceCells, SourcePlace } from "@/lib/engine/model/sources/definition";
import type { Named } from "@/lib/engine/model/wording";
import { headingKey } from "@/lib/exchange/columns";
import { cleanText } from "@/lib/exchange/sheet";
import type { TableRow } from "@/lib/exchange/table-row";
import type { FindKeys } from "../../data/records/find-key";
import type { NamedSetup } from "../../setup/named-setup";
import { namedCell, nameOrCode, readNamed } from "../names";
import type { ImportPlanner } from "../planner";
import { otherAttributeText, pathText, readOtherAttribute, readPathText } from "./path-text";

const NOUNS = {
  functions: "function",
  profiles: "profile option",
  lookupTables: "lookup table",
  calendars: "calendar",
};

export function sourceTypeOf(label: string): SourceType | undefined {
  return SOURCE_TYPES.find((type) => definitionOf({ type }).labelPattern.test(headingKey(label)));
}

export function sourceCells(
  named: NamedSetup,
  findKeys: FindKeys,
  { entity, target }: SourcePlace,
  source: Source,
): Required<SourceCells> & { sourceType: string } {
  const { catalog } = named;

  const cells = definitionOf(source).toCells(source, {
    value: (value) => namedCell(named, findKeys, target, value),
    name: (list, code) => nameOrCode(catalog[list].values(), code),
    path: (path) => pathText(catalog, entity, path),
    otherAttribute: (other) =>
      (other.entity ?? other.attribute) === undefined
        ? ""
        : otherAttributeText(catalog, other.entity ?? entity.code, other.attribute ?? target.code),
  });

  return { sourceType: sourceLabel(source.type), passed: "", ...cells };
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

  return definitionOf({ type }).fromCells({
    text: () => row.required("sourceValue"),

    value() {
      row.required("sourceValue");
      return planner.value(row, "sourceValue", target);
    },

    code(list, text = row.required("sourceValue")) {
      const all: Iterable<Named> = catalog[list].values();
      return readNamed(row, "sourceValue", all, `There is no such ${NOUNS[list]}.`, text).code;
    },

    refuse: (advice) => row.refuse("sourceValue", advice),

    path: (text = row.required("sourceValue")) =>
      readPathText(catalog, entity, text) ??
      row.refuse(
        "sourceValue",
        `This cannot be reached from ${entity.name}. Write it like Customer > Price List.`,
      ),

    otherAttribute: (cell) =>
      row.text(cell)
        ? (readOtherAttribute(catalog, row.text(cell)) ??
          row.refuse(cell, "Write it like Order Header > Price List."))
        : undefined,
  });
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
