"use client";

import type { ReactNode } from "react";
import { saveContextAction } from "@/lib/actions/pricing";
import type { PricingContext } from "@/lib/engine/model/pricing/contexts";
import { countWording } from "@/lib/engine/model/wording";
import type { ContextsScreen } from "@/lib/services/pricing/setup/queries";
import { CheckField } from "../../shared/editing/bound-fields";
import { MasterDetail } from "../../shared/editing/master-detail";
import { ItemCodeField, NameFields, type WithCode } from "../../shared/editing/name-fields";
import { ChoiceField } from "../../shared/editing/picked-fields";
import type { Blank } from "../../shared/editing/starting-form";
import { useNamedEditor } from "../../shared/editing/use-named-editor";
import { useSelection } from "../../shared/editing/use-selection";
import { useTabs } from "../../shared/session/use-tabs";
import { Page } from "../../shell/page";
import { BESIDE, THREE } from "../../ui/field";
import { CONTEXT_TYPE_NAMES } from "../parts/attribute-options";
import { AttributesTable } from "./attributes-table";
import { ValueSets } from "./value-sets";

type ContextForm = WithCode & Omit<PricingContext, "code" | "seeded" | "sample" | "attributes">;

const BLANK: Blank<ContextForm> = {
  name: "",
  wantedCode: undefined,
  description: "",
  type: "qualifier",
  enabled: true,
};

function Contexts({ contexts }: Pick<ContextsScreen, "contexts">): ReactNode {
  const selection = useSelection(contexts, (each) => each.code);
  const editor = useNamedEditor<ContextForm>(selection, { blank: BLANK, save: saveContextAction });

  const { form } = editor;
  const { row } = selection;
  const { product, ...newTypes } = CONTEXT_TYPE_NAMES;

  return (
    <MasterDetail
      title="Contexts"
      noun="context"
      rows={contexts}
      selection={selection}
      summaryOf={({ type, members }) =>
        `${CONTEXT_TYPE_NAMES[type]}, ${countWording(members.length, "attribute")}`
      }
      canCopy={row?.type !== "product"}
      seededNote="A seeded context can be disabled, and given more attributes."
      below={row && <AttributesTable context={row} />}
      editor={editor}
    >
      {" "}
      <NameFields editor={editor} disabled={row?.seeded} />
      <div className={THREE}>
        <ChoiceField
          of={editor}
          name="type"
          label="Context Type"
          options={form.type === "product" ? { product } : newTypes}
          disabled={row?.seeded}
        />
        <ItemCodeField of={editor} code={row?.code} />
        <CheckField of={editor} name="enabled" label="Enabled" className={BESIDE} />
      </div>
      {!form.enabled && (
        <p className="text-xs text-muted">
          Its attributes are not offered for new setup. Setup that already uses them goes on
          working.
        </p>
      )}
    </MasterDetail>
  );
}

export function ContextsView(screen: ContextsScreen): ReactNode {
  const [view, tabs] = useTabs({ contexts: "Contexts", valueSets: "Value Sets" }, "contexts");

  return (
    <Page title="Contexts and Attributes" toolbar={tabs}>
      {view === "valueSets" ? <ValueSets {...screen} /> : <Contexts {...screen} />}
    </Page>
  );
}
