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
import { describeEligibility, formulaName } from "../../setup/kinds/pricing-wording";
import { listRows, type Listed } from "../../setup/list-rows";
import { loadDraft } from "../../setup/load-draft";
import { withNames, type NamedSetup } from "../../setup/named-setup";

/** A query for a screen of the draft's pricing. `shown` picks the rows whose records it must name. */
function defineScreen<Inputs extends unknown[], Screen>(
  read: (caller: Caller, named: NamedSetup, ...inputs: Inputs) => Screen,
  shown: (screen: Screen) => { key: string }[],
): (caller: Caller, ...inputs: Inputs) => Screen & { catalog: CatalogView } {
  return defineQuery((caller, ...inputs: Inputs) => {
    const named = withNames(caller, loadDraft(caller));
    const screen = read(caller, named, ...inputs);

    return { ...screen, catalog: catalogView(caller, named, { rows: shown(screen) }) };
  });
}

export interface TransactionEntitiesScreen {
  transactionEntities: Listed<TransactionEntity>[];
}

export const getTransactionEntitiesScreen = defineScreen(
  (caller, named): TransactionEntitiesScreen => ({
    transactionEntities: listRows(
      caller,
      named,
      "transactionEntity",
      named.setup.pricing.transactionEntities.toSorted(byName),
    ),
  }),
  () => [],
);

export interface ContextsScreen {
  contexts: (Listed<PricingContext> & { members: Listed<PricingAttribute>[] })[];
  valueSets: Listed<ValueSet>[];
}

export const getContextsScreen = defineScreen(
  (caller, named): ContextsScreen => {
    const { contexts, valueSets } = named.setup.pricing;

    return {
      contexts: listRows(caller, named, "context", contexts.toSorted(byName)).map((context) => ({
        ...context,
        members: listRows(
          caller,
          named,
          "pricingAttribute",
          context.attributes.toSorted((a, b) => a.precedence - b.precedence),
          context.code,
        ),
      })),
      valueSets: listRows(caller, named, "valueSet", valueSets.toSorted(byName)),
    };
  },
  ({ valueSets }) => valueSets,
);

export interface PriceListsScreen {
  priceLists: Listed<PriceList>[];
  /** Changes with every edit to the draft, which tells the lines to load again. */
  revision: number;
}

export const getPriceListsScreen = defineScreen(
  (caller, named): PriceListsScreen => ({
    priceLists: listRows(
      caller,
      named,
      "priceList",
      named.setup.pricing.priceLists.toSorted(byName),
    ),
    revision: loadDraft(caller).revision,
  }),
  ({ priceLists }) => priceLists,
);

export interface FormulasScreen {
  formulas: Listed<Formula>[];
}

export const getFormulasScreen = defineScreen(
  (caller, named): FormulasScreen => ({
    formulas: listRows(caller, named, "formula", named.setup.pricing.formulas.toSorted(byName)),
  }),
  ({ formulas }) => formulas,
);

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
  named: NamedSetup,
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
    return `${describeLimit(named, limit, row.uom)}: ${used} used${limit.each ? " in all" : ""}`;
  });

  const benefit = describeBenefit(named, row, formulaName(named, row.formula));
  return {
    ...row,
    limitsUsed,
    benefit: row.product ? `${benefit} on ${describeProduct(named, row.product, 3)}` : benefit,
    when: [row.currency && `in ${row.currency} only`, describeEligibility(named, row)]
      .filter(Boolean)
      .join(", "),
  };
}

export const getModifiersScreen = defineScreen(
  (
    caller,
    named,
    params: { selected?: string; find?: string; lines?: string; modifier?: string },
  ): ModifiersScreen => {
    const { modifierLists, qualifierGroups, phases } = named.setup.pricing;
    const lists = modifierLists.toSorted(byName);
    const list = lists.find(({ code }) => code === params.selected) ?? lists[0];

    const matches =
      list?.lines.filter(({ name }) => matchesSearch(params.find, name)).sort(byName) ?? [];
    const linked =
      Math.floor(matches.findIndex(({ code }) => code === params.modifier) / MODIFIER_PAGE) + 1;
    const { rows: onPage, ...paging } = slicePage(matches, params.lines ?? linked, MODIFIER_PAGE);
    const shown = listRows(caller, named, "modifier", onPage, list?.code);

    return {
      lists: listRows(caller, named, "modifierList", lists).map((each) => ({
        ...each,
        lines: [],
        count: each.lines.length,
      })),
      modifiers: {
        list: list?.code,
        rows: shown.map((row) => modifierRow(caller, named, list?.code ?? "", row)),
        ...paging,
      },
      qualifierGroups: listRows(caller, named, "qualifierGroup", qualifierGroups.toSorted(byName)),
      phases: listRows(caller, named, "phase", phases),
    };
  },
  ({ lists, modifiers, qualifierGroups }) => [...lists, ...modifiers.rows, ...qualifierGroups],
);
