import { eq } from "drizzle-orm";
import { limitUses } from "@/db/schema/pricing-data";
import { Decimal, sum, toText } from "@/lib/engine/model/decimal";
import type {
  PricingAttribute,
  PricingContext,
  ValueSet,
} from "@/lib/engine/model/pricing/contexts";
import type { Formula } from "@/lib/engine/model/pricing/formulas";
import type { Modifier, ModifierList, Phase } from "@/lib/engine/model/pricing/modifiers";
import type { PriceList } from "@/lib/engine/model/pricing/price-lists";
import type { QualifierGroup } from "@/lib/engine/model/pricing/qualifiers";
import type { TransactionEntity } from "@/lib/engine/model/pricing/transaction-entities";
import {
  describeBenefit,
  describeLimit,
  describeProduct,
  formatAmount,
} from "@/lib/engine/model/pricing/wording";
import { matchesSearch } from "@/lib/engine/model/search";
import { byName } from "@/lib/engine/model/wording";
import { limitKey } from "@/lib/engine/pricing/modifiers/limits";
import { slicePage, type Page } from "../../core/paging";
import { defineQuery, type Caller } from "../../core/service";
import { catalogView, type CatalogView } from "../../setup/catalog-view";
import { describeEligibility, formulaName } from "../../setup/kinds/describe-pricing";
import { listRows, type Listed } from "../../setup/list-rows";
import { loadDraft } from "../../setup/load-draft";
import { wordsFor, type Words } from "../../setup/words";

/** A query for a screen of the draft's pricing. The catalog is added last, with the names it came to need. */
function defineScreen<Inputs extends unknown[], Screen>(
  read: (caller: Caller, words: Words, ...inputs: Inputs) => Screen,
): (caller: Caller, ...inputs: Inputs) => Screen & { catalog: CatalogView } {
  return defineQuery((caller, ...inputs: Inputs) => {
    const words = wordsFor(caller, loadDraft(caller));
    return { ...read(caller, words, ...inputs), catalog: catalogView(caller, words) };
  });
}

export interface TransactionEntitiesScreen {
  transactionEntities: Listed<TransactionEntity>[];
}

export const getTransactionEntitiesScreen = defineScreen(
  (caller, words): TransactionEntitiesScreen => ({
    transactionEntities: listRows(
      caller,
      words,
      "transactionEntity",
      words.setup.pricing.transactionEntities.toSorted(byName),
    ),
  }),
);

export interface ContextsScreen {
  contexts: (Listed<PricingContext> & { members: Listed<PricingAttribute>[] })[];
  valueSets: Listed<ValueSet>[];
}

export const getContextsScreen = defineScreen((caller, words): ContextsScreen => {
  const { contexts, valueSets } = words.setup.pricing;

  return {
    contexts: listRows(caller, words, "context", contexts.toSorted(byName)).map((context) => ({
      ...context,
      members: listRows(
        caller,
        words,
        "pricingAttribute",
        context.attributes.toSorted((a, b) => a.precedence - b.precedence),
        context.code,
      ),
    })),
    valueSets: listRows(caller, words, "valueSet", valueSets.toSorted(byName)),
  };
});

export interface PriceListsScreen {
  priceLists: Listed<PriceList>[];
  /** Changes with every edit to the draft, which tells the lines to load again. */
  revision: number;
}

export const getPriceListsScreen = defineScreen((caller, words): PriceListsScreen => ({
  priceLists: listRows(caller, words, "priceList", words.setup.pricing.priceLists.toSorted(byName)),
  revision: loadDraft(caller).revision,
}));

export interface FormulasScreen {
  formulas: Listed<Formula>[];
}

export const getFormulasScreen = defineScreen((caller, words): FormulasScreen => ({
  formulas: listRows(caller, words, "formula", words.setup.pricing.formulas.toSorted(byName)),
}));

export type ModifierRow = Listed<Modifier> & {
  benefit: string;
  when: string;
  limitsUsed: string[];
};

export interface ModifiersScreen {
  lists: (Listed<ModifierList> & { count: number })[];
  /** The modifiers of the list that is selected, one page of them. */
  modifiers: Page<ModifierRow> & { list?: string };
  qualifierGroups: Listed<QualifierGroup>[];
  phases: Listed<Phase>[];
}

const MODIFIER_PAGE = 25;

function modifierRow(
  { db }: Caller,
  words: Words,
  list: string,
  row: Listed<Modifier>,
): ModifierRow {
  const limitsUsed = row.limits.map((limit) => {
    const uses = db
      .select()
      .from(limitUses)
      .where(eq(limitUses.limit, limitKey(list, row.code, limit.code)))
      .all();
    const used = formatAmount(toText(sum(uses.map(({ amount }) => Decimal(amount)))), 0, 2);
    return `${describeLimit(words, limit, row.uom)}: ${used} used${limit.each ? " in all" : ""}`;
  });

  const benefit = describeBenefit(words, row, formulaName(words, row.formula));
  return {
    ...row,
    limitsUsed,
    benefit: row.product ? `${benefit} on ${describeProduct(words, row.product)}` : benefit,
    when: [row.currency && `in ${row.currency} only`, describeEligibility(words, row)]
      .filter(Boolean)
      .join(", "),
  };
}

export const getModifiersScreen = defineScreen(
  (
    caller,
    words,
    params: { selected?: string; find?: string; lines?: string; modifier?: string },
  ): ModifiersScreen => {
    const { modifierLists, qualifierGroups, phases } = words.setup.pricing;
    const lists = modifierLists.toSorted(byName);
    const list = lists.find(({ code }) => code === params.selected) ?? lists[0];

    const matches =
      list?.lines.filter(({ name }) => matchesSearch(params.find, name)).sort(byName) ?? [];
    const linked =
      Math.floor(matches.findIndex(({ code }) => code === params.modifier) / MODIFIER_PAGE) + 1;
    const { rows: onPage, ...paging } = slicePage(matches, params.lines ?? linked, MODIFIER_PAGE);
    const shown = listRows(caller, words, "modifier", onPage, list?.code);

    return {
      lists: listRows(caller, words, "modifierList", lists).map((each) => ({
        ...each,
        lines: [],
        count: each.lines.length,
      })),
      modifiers: {
        list: list?.code,
        rows: shown.map((row) => modifierRow(caller, words, list?.code ?? "", row)),
        ...paging,
      },
      qualifierGroups: listRows(caller, words, "qualifierGroup", qualifierGroups.toSorted(byName)),
      phases: listRows(caller, words, "phase", phases),
    };
  },
);
