"use client";

import type { ReactNode } from "react";
import { saveProfileAction } from "@/lib/actions/defaulting";
import { PRICING_PROFILES } from "@/lib/engine/model/pricing";
import type { Typed } from "@/lib/engine/model/values";
import { listWording } from "@/lib/engine/model/wording";
import type { ProfilesScreen } from "@/lib/services/defaulting/profiles";
import { useWords } from "../../shared/catalog/catalog-context";
import { MasterDetail } from "../../shared/editing/master-detail";
import { NameFields } from "../../shared/editing/name-fields";
import type { Blank } from "../../shared/editing/starting-form";
import { TypeFields } from "../../shared/editing/type-fields";
import { useNamedEditor } from "../../shared/editing/use-named-editor";
import { useSelection } from "../../shared/editing/use-selection";
import { Page } from "../../shell/page";
import { blankValue, ProfileValues, type ProfileForm } from "./profile-values";

const BLANK: Blank<ProfileForm> = {
  name: "",
  description: "",
  type: "text",
  object: undefined,
  values: [blankValue("site")],
};

export function ProfilesView({ profiles }: Omit<ProfilesScreen, "catalog">): ReactNode {
  const { catalog } = useWords();
  const selection = useSelection(profiles, (each) => each.code);
  const { row } = selection;

  const editor = useNamedEditor<ProfileForm>(selection, { blank: BLANK, save: saveProfileAction });
  const { form, change } = editor;
  const switched = [...catalog.entities.values()].filter(
    (each) => row && each.enabledBy === row.code,
  );

  const isForPricing = Object.values<string>(PRICING_PROFILES).includes(row?.code ?? "");

  // A new type empties the values, and keeps their levels.
  const retype = ({ type, object }: Typed): void =>
    change({ type, object, values: form.values.map((each) => ({ ...each, value: null })) });

  return (
    <Page title="Profile Options">
      <MasterDetail
        title="Options"
        noun="profile option"
        rows={profiles}
        selection={selection}
        summaryOf={(each) => each.sentence}
        seededNote="The values of a seeded profile option are yours to set. Its name and type are fixed."
        editor={editor}
        unusedNote={
          switched.length > 0
            ? `It switches defaulting on and off for ${listWording(switched.map(({ name }) => name))}.`
            : isForPricing
              ? "Pricing reads it."
              : "No rule or function uses it."
        }
      >
        {" "}
        <NameFields editor={editor} disabled={row?.seeded} />
        <div className="grid grid-cols-2 gap-3 @2xl:grid-cols-3">
          <TypeFields of={editor} disabled={row?.seeded} onChange={retype} />

          {row && (
            <p className="col-span-full text-xs text-muted">
              In a function: <code className="font-mono">profile(&quot;{row.code}&quot;)</code>
            </p>
          )}
        </div>
        <ProfileValues of={editor} />
      </MasterDetail>
    </Page>
  );
}
