"use client";

import type { ReactNode } from "react";
import { saveValueSetAction } from "@/lib/actions/pricing";
import type { ValueSet } from "@/lib/engine/model/pricing/contexts";
import { byName } from "@/lib/engine/model/wording";
import type { ContextsScreen } from "@/lib/services/pricing/setup/queries";
import { useWords } from "../../shared/catalog/catalog-context";
import { NumberField } from "../../shared/editing/bound-fields";
import { MasterDetail } from "../../shared/editing/master-detail";
import { NameFields } from "../../shared/editing/name-fields";
import { ChoiceField, CodeField, ValuesField } from "../../shared/editing/picked-fields";
import type { Blank } from "../../shared/editing/starting-form";
import { useNamedEditor } from "../../shared/editing/use-named-editor";
import { useSelection } from "../../shared/editing/use-selection";
import { DATA_TYPES } from "./names";

type ValueSetForm = Omit<ValueSet, "code" | "seeded" | "sample">;

const ANY_VALUE = { object: undefined, values: [], min: undefined, max: undefined };
const BLANK: Blank<ValueSetForm> = { name: "", description: "", type: "text", ...ANY_VALUE };

export function ValueSets({ valueSets }: Pick<ContextsScreen, "valueSets">): ReactNode {
  const { objects } = useWords().catalog;
  const selection = useSelection(valueSets, (each) => each.code);
  const editor = useNamedEditor<ValueSetForm>(selection, {
    blank: BLANK,
    save: saveValueSetAction,
  });

  const { form, change } = editor;
  const of = { ...editor, disabled: selection.row?.seeded };

  return (
    <MasterDetail
      title="Value Sets"
      noun="value set"
      rows={valueSets}
      selection={selection}
      summaryOf={(each) => each.sentence}
      seededNote="A seeded value set can be copied, but not edited."
      editor={editor}
      unusedNote="No attribute uses it yet."
    >
      <NameFields editor={of} />

      <div className="grid grid-cols-2 items-start gap-3 @2xl:grid-cols-3">
        <ChoiceField
          of={of}
          name="type"
          label="Data Type"
          options={DATA_TYPES}
          onChange={(type) => change({ type, ...ANY_VALUE })}
        />

        {form.type === "text" && (
          <CodeField
            of={of}
            name="object"
            label="Records of"
            items={[...objects.values()].sort(byName)}
            none="No object"
            onChange={(object) => change({ object, values: [] })}
          />
        )}

        {form.type === "number" && (
          <>
            <NumberField of={of} name="min" label="Lowest" none="Any" />
            <NumberField of={of} name="max" label="Highest" none="Any" />
          </>
        )}

        {form.object === undefined && form.type !== "boolean" && (
          <ValuesField
            of={of}
            name="values"
            label="Listed Values"
            typed={{ type: form.type }}
            hint="With none listed, any value will do."
            className="col-span-full"
          />
        )}
      </div>
    </MasterDetail>
  );
}
