import { desc } from "drizzle-orm";
import { currencyRates } from "@/db/schema/data";
import { unitFactors } from "@/db/schema/pricing-data";
import { countRows, readPage, type Page } from "../../core/paging";
import { defineQuery } from "../../core/service";
import { catalogView, type CatalogView } from "../../setup/catalog-view";
import { loadDraft } from "../../setup/load-draft";
import { withNames, type RecordKey } from "../../setup/named-setup";
import type { Factor, Rate } from "./conversions";

const PAGE_SIZE = 15;

export interface ConversionsScreen {
  catalog: CatalogView;
  rates: Page<Rate>;
  factors: Page<Factor>;
}

export const getConversionsScreen = defineQuery(
  (caller, pages: { rates?: string; factors?: string }): ConversionsScreen => {
    const { db } = caller;
    const named = withNames(caller, loadDraft(caller));

    const allRates = db
      .select()
      .from(currencyRates)
      .orderBy(desc(currencyRates.date), currencyRates.from, currencyRates.to);
    const allFactors = db
      .select()
      .from(unitFactors)
      .orderBy(unitFactors.from, unitFactors.to, unitFactors.item);

    const rates = readPage(allRates, countRows(db, currencyRates), pages.rates, PAGE_SIZE);
    const factors = readPage(allFactors, countRows(db, unitFactors), pages.factors, PAGE_SIZE);

    const records = [
      ...rates.rows.flatMap(({ from, to }): RecordKey[] => [
        ["CURRENCY", from],
        ["CURRENCY", to],
      ]),
      ...factors.rows.flatMap(({ from, to, item }): RecordKey[] => [
        ["UOM", from],
        ["UOM", to],
        ["ITEM", item],
      ]),
    ];

    return { rates, factors, catalog: catalogView(caller, named, { records }) };
  },
);
