import type { Profile } from "@/lib/engine/model/profiles";
import { byName } from "@/lib/engine/model/wording";
import { defineQuery } from "../core/service";
import { catalogView, type CatalogView } from "../draft/catalog-view";
import { listRows, type Listed } from "../draft/list-rows";
import { loadDraft } from "../draft/load-draft";
import { wordsFor } from "../records/words";

export interface ProfilesScreen {
  catalog: CatalogView;
  profiles: Listed<Profile>[];
}

export const getProfilesScreen = defineQuery((caller): ProfilesScreen => {
  const draft = loadDraft(caller);
  const words = wordsFor(caller, draft);

  return {
    profiles: listRows(caller, words, "profile", draft.setup.profiles.toSorted(byName)),
    catalog: catalogView(caller, words),
  };
});
