"use client";

import type { ReactNode } from "react";
import { saveContextAction } from "@/lib/actions/pricing";
import type { PricingContext } from "@/lib/engine/model/pricing/contexts";
import { countWording } from "@/lib/engine/model/wording";
import type { ContextsScreen } from "@/lib/services/pricing/setup/queries";
import { EditorForm } from "../../shared/editing/editor-form";
import { MasterDetail } from "../../shared/editing/master-detail";
import { ItemCodeField, NameFields, type WithCode } from "../../shared/editing/name-fields";
import { useNamedEditor } from "../../shared/editing/use-named-editor";
import { useSelection } from "../../shared/editing/use-selection";
import { useTabs } from "../../shared/session/use-tabs";
import { Page } from "../../shell/page";
import { Field } from "../../ui/field";
import { Choice } from "../../ui/picker";
import { Checkbox } from "../../ui/toggles";
import { CONTEXT_TYPE_NAMES } from "../parts/attribute-options";
import { AttributesTable } from "./attributes-table";
import { ValueSets } from "./value-sets";

type ContextForm = WithCode & Pick<PricingContext, "name" | "description" | "type" | "enabled">;

const BLANK: ContextForm = { name: "", description: "", type: "qualifier", enabled: true };
const formOf = ({ name, description, type, enabled }: ContextForm): ContextForm => ({
  name,
  description,
  type,
  enabled,
});

function Contexts({ contexts }: Pick<ContextsScreen, "contexts">): ReactNode {
  const selection = useSelection(contexts, (each) => each.code);
  const editor = useNamedEditor<ContextForm>(selection, {
    blank: BLANK,
    formOf,
    save: saveContextAction,
  });

  const { form, change, errorAt } = editor;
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
    >
      <EditorForm editor={editor} onCancel={() => selection.settle()}>
        <NameFields editor={editor} disabled={row?.seeded} />

        <div className="grid grid-cols-3 items-start gap-3">
          <Field label="Context Type" error={errorAt("type")}>
            <Choice
              value={form.type}
              options={form.type === "product" ? { product } : newTypes}
              disabled={row?.seeded}
              onChange={(type) => change({ type })}
            />
          </Field>
          <ItemCodeField editor={editor} code={row?.code} />
          <div className="mt-5.5">
            <Checkbox
              label="Enabled"
              checked={form.enabled}
              onChange={(enabled) => change({ enabled })}
            />
          </div>
        </div>

        {!form.enabled && (
          <p className="text-xs text-muted">
            Its attributes are not offered for new setup. Setup that already uses them goes on
            working.
          </p>
        )}
      </EditorForm>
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
