import { quote } from "@/lib/engine/model/values";
import { byName } from "@/lib/engine/model/wording";
import { headingKey } from "@/lib/exchange/columns";
import { refuse } from "../../core/result";
import { defineQuery } from "../../core/service";
import { recordObjects } from "../../data/records/objects";
import { loadDraft, type LoadedSetup } from "../../setup/load-draft";
import { viewOf, type Kind, type KindView } from "../kind";
import { findNamedOrPlural } from "../names";
import { tableKinds } from "../tables/table-kinds";
import { factorsKind, ratesKind } from "./conversions";
import { listingKind } from "./listing";
import { lookupRowsKind } from "./lookup-rows";
import { movementsKind } from "./movements";
import { pastDocumentsKind } from "./past-documents";
import { priceLinesKind } from "./price-lines";
import { recordsKind } from "./records";
import { rulesKind } from "./rules";
import { setupKind } from "./setup";

/** Everything that a file can hold, for this setup. */
export function kindsOf(draft: LoadedSetup): Kind[] {
  const { lookupTables, pricing, documentTypes } = draft.setup;

  return [
    ...[setupKind, rulesKind, listingKind, priceLinesKind()],
    ...tableKinds(draft),
    ...[
      movementsKind,
      ...documentTypes.map((type) => pastDocumentsKind(draft, type)),
      ratesKind,
      factorsKind,
    ],
    ...recordObjects(draft).map(recordsKind),
    ...lookupTables.toSorted(byName).map((table) => lookupRowsKind(draft, table)),
    ...pricing.priceLists.toSorted(byName).map(priceLinesKind),
  ];
}

/** By code or by name, in any letter case, and in the plural too. */
export function findKind(kinds: Kind[], text: string): Kind {
  const found = findNamedOrPlural(kinds, text);
  if (found) return found;

  const codes = kinds.filter(({ isVariant }) => !isVariant).map(({ code }) => code);
  const cause = headingKey(text).startsWith("pricelist")
    ? " Price lists are setup: use price-lines."
    : "";

  return refuse(
    "NOT_FOUND",
    "",
    `There is no object or other kind of file called ${quote(text)}.${cause} Choose from: ${codes.join(", ")}.`,
  );
}

export interface OfferedKind extends KindView {
  formats: ("csv" | "xlsx" | "json")[];
}

/** The formats that a kind is exported in, the usual one first. */
export function formatsOf({ layouts, rows, wholeTable }: Kind): OfferedKind["formats"] {
  if (layouts.length === 0) return ["json"];
  if (wholeTable) return ["csv", "xlsx"];
  if (!rows) return [];

  return layouts.length > 1 ? ["xlsx", "csv"] : ["csv", "xlsx"];
}

export const listKinds = defineQuery((caller): OfferedKind[] =>
  kindsOf(loadDraft(caller)).map((kind) => ({
    ...viewOf(kind),
    formats: formatsOf(kind),
  })),
);
