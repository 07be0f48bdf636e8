import type { Catalog } from "../../model/catalog";
import { checkFunctionExists } from "../../model/find";
import { PRICING_PROFILES } from "../../model/pricing";
import type { Report } from "../../model/problems";
import type { Setup } from "../../model/setup";
import { quote } from "../../model/values";
import type { PriceLines } from "../price-lines";
import { attributesInActiveSetup } from "../usage";
import { compileBook, type PriceBook } from "./book";
import { compileLinks } from "./links";
import { compileRequestTypes, type CompiledRequestType } from "./request-types";

export interface CompiledPricing {
  book: PriceBook;
  lines: PriceLines;
  requestTypes: Map<string, CompiledRequestType>;
  /** Whether only the attributes that are used in active setup are mapped. */
  mapsOnlyUsed: boolean;
  usedAttributes: () => Set<string>;
}

/** What the pricing section names in the rest of the setup, and the other way round. */
function checkCrossings(
  { pricing, documentTypes }: Setup,
  catalog: Catalog,
  types: CompiledPricing["requestTypes"],
  report: Report,
): void {
  pricing.valueSets.forEach(({ object }, index) => {
    if (object === undefined || catalog.objects.has(object)) return;
    report
      .at("pricing", "valueSets", index, "object")
      .add("UNKNOWN_OBJECT", object ? `There is no object ${quote(object)}.` : "Choose an object.");
  });

  pricing.formulas.forEach(({ steps }, index) => {
    steps.forEach((step, position) => {
      const here = report.at("pricing", "formulas", index, "steps", position, "function");
      if (step.type === "function") checkFunctionExists(catalog, step.function, here);
    });
  });

  documentTypes.forEach(({ name, requestType = "", header, line }, index) => {
    const entities = types.get(requestType)?.entities;
    if (!entities || (entities.order.code === header && entities.line.code === line)) return;

    const text = `${name} is priced by the request type ${requestType}, which must keep its header and line entities.`;
    report.at("documentTypes", index, "requestType").add("INVALID_VALUE", text);
  });
}

/** `lines` holds the lines of the price lists, where the lists do not hold them themselves. */
export function compilePricing(
  setup: Setup,
  catalog: Catalog,
  report: Report,
  lines?: PriceLines,
): CompiledPricing {
  const book = compileBook(setup.pricing);
  for (const problem of book.problems) report.problems.push(problem);

  const here = report.at("pricing");
  const requestTypes = compileRequestTypes(
    setup.pricing.transactionEntities,
    catalog,
    here.at("transactionEntities"),
  );

  compileLinks({ catalog, book, requestTypes }, here.at("links"));
  checkCrossings(setup, catalog, requestTypes, report);

  const option = catalog.profiles
    .get(PRICING_PROFILES.buildOption)
    ?.values.find(({ level }) => level === "site");
  const allLines = lines ?? book.ownLines;
  let used: Set<string> | undefined;

  return {
    book,
    lines: allLines,
    requestTypes,
    mapsOnlyUsed: option?.value === "USED",
    usedAttributes: () => (used ??= attributesInActiveSetup(book, allLines)),
  };
}
