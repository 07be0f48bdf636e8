import type { Link } from "@/lib/engine/model/pricing/links";
import type { TransactionEntity } from "@/lib/engine/model/pricing/transaction-entities";
import { byName } from "@/lib/engine/model/wording";
import { defineQuery } from "../../core/service";
import { listSamples, type SampleSummary } from "../../evaluation/preview/samples";
import { catalogView, type CatalogView } from "../../setup/catalog-view";
import { currentChoices } from "../../setup/current-choices";
import { findItem } from "../../setup/items";
import { listRows, type Listed } from "../../setup/list-rows";
import { loadDraft } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";
import { withNames } from "../../setup/named-setup";
import { isMapped } from "./build-report";

export type ListedLink = Listed<Link> & {
  /** Attribute Mapping Status: the live release maps it, just as the draft has it. */
  isBuilt: boolean;
};

export interface LinksScreen {
  catalog: CatalogView;
  transactionEntities: TransactionEntity[];
  transactionEntity?: TransactionEntity;
  links: ListedLink[];
  /** The attributes that are used in active setup. */
  used: string[];
  mapsOnlyUsed: boolean;
  revision: number;
  /** The samples that each request type can be tried on. */
  samples: (SampleSummary & { requestType?: string })[];
}

export const getLinksScreen = defineQuery((caller, code: string | undefined): LinksScreen => {
  const [draft, live] = [loadDraft(caller), loadLive(caller)];
  const named = withNames(caller, draft);
  const { transactionEntities, links } = draft.setup.pricing;

  const transactionEntity =
    transactionEntities.find((each) => each.code === code) ??
    currentChoices(caller, draft).transactionEntity;
  const own = links.filter((link) => link.transactionEntity === transactionEntity?.code);

  const rows = listRows(caller, named, "link", own);

  return {
    transactionEntities: transactionEntities.toSorted(byName),
    transactionEntity,
    links: rows.map((link) => {
      const built = findItem(live.items, "link", link.transactionEntity, link.attribute)?.value;
      return { ...link, isBuilt: !link.notLive && built !== undefined && isMapped(live, built) };
    }),
    used: [...draft.pricing.usedAttributes()],
    mapsOnlyUsed: draft.pricing.mapsOnlyUsed,
    revision: draft.revision,
    samples: listSamples(caller.db).map((sample) => ({
      ...sample,
      requestType: draft.setup.documentTypes.find((type) => type.code === sample.type)?.requestType,
    })),
    catalog: catalogView(caller, named, { rows }),
  };
});
