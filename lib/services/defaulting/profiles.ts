import { profileFields, profileValueSchema, type Profile } from "@/lib/engine/model/profiles";
import { isEmpty } from "@/lib/engine/model/values";
import { byName } from "@/lib/engine/model/wording";
import { defineQuery, defineService } from "../core/service";
import { catalogView, type CatalogView } from "../setup/catalog-view";
import { listRows, type Listed } from "../setup/list-rows";
import { loadDraft } from "../setup/load-draft";
import { withNames } from "../setup/named-setup";
import type { Saved } from "../setup/revise-draft";
import { codedShape, saveCoded } from "../setup/save-coded";

export interface ProfilesScreen {
  catalog: CatalogView;
  profiles: Listed<Profile>[];
}

export const getProfilesScreen = defineQuery((caller): ProfilesScreen => {
  const draft = loadDraft(caller);
  const named = withNames(caller, draft);

  const profiles = listRows(caller, named, "profile", draft.setup.profiles.toSorted(byName));

  return { profiles, catalog: catalogView(caller, named, { rows: profiles }) };
});

const filledValueSchema = profileValueSchema.refine(({ value }) => !isEmpty(value), {
  path: ["value"],
  error: "Enter the value, or remove this row.",
});

const profileSchema = profileFields
  .extend({ ...codedShape, values: filledValueSchema.array() })
  .strip();

export const saveProfile = defineService("edit", profileSchema, (caller, input): Saved =>
  saveCoded(caller, { kind: "profile", siblings: loadDraft(caller).setup.profiles, input }),
);
