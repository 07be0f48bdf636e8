import { groupBy } from "@/lib/engine/model/collections";
import { matchesSearch } from "@/lib/engine/model/search";
import { byName, type Named } from "@/lib/engine/model/wording";
import { slicePage, type Page } from "../../core/paging";
import { defineQuery } from "../../core/service";
import { catalogView, type CatalogView } from "../../setup/catalog-view";
import type { ItemOf, ItemValues } from "../../setup/items";
import { describeItem, itemKey } from "../../setup/kinds";
import { promisingKinds, type PromisingKind } from "../../setup/kinds/promising";
import { listRows, type Listed } from "../../setup/list-rows";
import { loadDraft } from "../../setup/load-draft";
import { withNames } from "../../setup/named-setup";
import { countryChoices } from "./countries";

const PAGE_SIZE = 25;

export type SetupRow = Listed<{ title: string; value: ItemValues[PromisingKind] }>;

/** The named rows that others can refer to. */
export type SetupChoices = Record<
  "calendars" | "rules" | "resources" | "suppliers" | "countries",
  Named[]
>;

export interface PromisingSetupScreen {
  catalog: CatalogView;
  kind: PromisingKind;
  counts: Record<string, number>;
  rows: Page<SetupRow>;
  choices: SetupChoices;
}

export const getPromisingSetupScreen = defineQuery(
  (
    caller,
    params: Partial<Record<"view" | "search" | "page" | "selected", string>>,
  ): PromisingSetupScreen => {
    const named = withNames(caller, loadDraft(caller));
    const { promising } = named.setup;
    const kind = promisingKinds.find((each) => each === params.view) ?? "atpRule";

    const byKind = groupBy(named.items.values(), (item) => item.kind);

    const found = ((byKind.get(kind) ?? []) as ItemOf<PromisingKind>[])
      .map((item) => {
        const { title, detail } = describeItem(named, item);
        return { key: itemKey(item), name: title, detail, value: item.value };
      })
      .filter(({ name, detail }) => matchesSearch(params.search, name, detail))
      .sort(byName);

    const selectedPage =
      Math.floor(found.findIndex(({ key }) => key === params.selected) / PAGE_SIZE) + 1;
    const { rows: shown, ...paging } = slicePage(found, params.page ?? selectedPage, PAGE_SIZE);

    const rows = shown.flatMap(({ name, value }) =>
      listRows(caller, named, kind, [value]).map(({ key, version, sentence, notLive, uses }) => ({
        key,
        version,
        sentence,
        notLive,
        uses,
        title: name,
        value,
      })),
    );

    const { calendars, rules, resources, suppliers } = promising;
    const countries =
      kind === "lane" || kind === "sourcingRule" ? countryChoices(caller.db, promising) : [];

    return {
      kind,
      counts: Object.fromEntries(
        promisingKinds.map((each) => [each, byKind.get(each)?.length ?? 0]),
      ),
      rows: { rows, ...paging },
      choices: { calendars, rules, resources, suppliers, countries },
      catalog: catalogView(caller, named, { rows }),
    };
  },
);
