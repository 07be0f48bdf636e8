"use client";

import { Table2 } from "lucide-react";
import type { ReactNode } from "react";
import { saveConditionAction } from "@/lib/actions/defaulting";
import { ALWAYS } from "@/lib/engine/model/conditions";
import { hrefOf } from "@/lib/href";
import type { ConditionsScreen } from "@/lib/services/defaulting/conditions";
import { useEntity } from "../../shared/catalog/catalog-context";
import { EntityPicker } from "../../shared/catalog/entity-picker";
import { FixedDefaults } from "../../shared/catalog/fixed-defaults";
import { MasterDetail } from "../../shared/editing/master-detail";
import { useNamedEditor } from "../../shared/editing/use-named-editor";
import { useSelection } from "../../shared/editing/use-selection";
import { Page } from "../../shell/page";
import { LinkButton } from "../../ui/button";
import { Link } from "../../ui/link";
import { BLANK_CONDITION, ConditionFields, type ConditionForm } from "./condition-fields";

export function ConditionsView({
  entity: code,
  conditions,
}: Omit<ConditionsScreen, "catalog">): ReactNode {
  const entity = useEntity(code);

  // The Always condition is listed first but has no fields, so the second is selected.
  const selection = useSelection(conditions, (each) => each.code, conditions[1] ?? conditions[0]);
  const { row } = selection;
  const isAlways = row?.code === ALWAYS;

  const editor = useNamedEditor<ConditionForm>(selection, {
    blank: BLANK_CONDITION,

    save: (input) => saveConditionAction({ ...input, entity: code }),
  });

  const toolbar = (
    <>
      <EntityPicker entity={entity} />
      <LinkButton icon={Table2} href={hrefOf("/attributes", { entity: code })} className="ml-auto">
        Entity Attributes
      </LinkButton>
    </>
  );

  return (
    <Page title="Condition Templates" trail={[entity.name]} toolbar={toolbar}>
      {entity.fixedDefaults ? (
        <FixedDefaults entity={entity} />
      ) : (
        <MasterDetail
          title="Conditions"
          noun="condition"
          rows={conditions}
          selection={selection}
          summaryOf={(each) => each.sentence}
          canCopy={!isAlways}
          seededNote={
            isAlways
              ? "The condition Always is true for every record, and cannot be disabled. Rank its rule last, as the fallback."
              : "A seeded condition can be disabled or copied, but not edited."
          }
          editor={editor}
          unusedNote={
            <>
              No rule uses it yet. Add one under{" "}
              <Link href={hrefOf("/rules", { entity: code })} className="link">
                Defaulting Rules
              </Link>
              .
            </>
          }
        >
          {!isAlways && <ConditionFields entity={entity} editor={editor} seeded={row?.seeded} />}
        </MasterDetail>
      )}
    </Page>
  );
}
