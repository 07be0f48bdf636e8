"use client";

import type { ReactNode } from "react";
import { saveValueSetAction } from "@/lib/actions/pricing";
import type { ValueSet } from "@/lib/engine/model/pricing/contexts";
import { byName } from "@/lib/engine/model/wording";
import type { ContextsScreen } from "@/lib/services/pricing/setup/queries";
import { useWords } from "../../shared/catalog/catalog-context";
import { ValueListInput } from "../../shared/catalog/value-list-input";
import { EditorForm } from "../../shared/editing/editor-form";
import { MasterDetail } from "../../shared/editing/master-detail";
import { NameFields } from "../../shared/editing/name-fields";
import { useNamedEditor } from "../../shared/editing/use-named-editor";
import { useSelection } from "../../shared/editing/use-selection";
import { WhereUsed } from "../../shared/editing/uses-list";
import { Field } from "../../ui/field";
import { FormNumberInput } from "../../ui/number-input";
import { Choice, optionsOf, Picker } from "../../ui/picker";
import { DATA_TYPES } from "./names";

type ValueSetForm = Omit<ValueSet, "code" | "seeded" | "sample">;

const BLANK: ValueSetForm = { name: "", description: "", type: "text", values: [] };

function formOf({ name, description, type, object, values, min, max }: ValueSetForm): ValueSetForm {
  return { name, description, type, object, values, min, max };
}

export function ValueSets({ valueSets }: Pick<ContextsScreen, "valueSets">): ReactNode {
  const { objects } = useWords().catalog;
  const selection = useSelection(valueSets, (each) => each.code);
  const editor = useNamedEditor<ValueSetForm>(selection, {
    blank: BLANK,
    formOf,
    save: saveValueSetAction,
  });

  const { form, change, errorAt } = editor;
  const { row } = selection;
  const disabled = row?.seeded;

  return (
    <MasterDetail
      title="Value Sets"
      noun="value set"
      rows={valueSets}
      selection={selection}
      summaryOf={(each) => each.sentence}
      seededNote="A seeded value set can be copied, but not edited."
    >
      <EditorForm editor={editor} onCancel={() => selection.settle()}>
        <NameFields editor={editor} disabled={disabled} />

        <div className="grid grid-cols-2 items-start gap-3 @2xl:grid-cols-3">
          <Field label="Data Type" error={errorAt("type")}>
            <Choice
              value={form.type}
              options={DATA_TYPES}
              disabled={disabled}
              onChange={(type) =>
                change({ type, object: undefined, values: [], min: undefined, max: undefined })
              }
            />
          </Field>

          {form.type === "text" && (
            <Field label="Records of" error={errorAt("object")}>
              <Picker
                value={form.object}
                options={optionsOf([...objects.values()].sort(byName))}
                placeholder="No object"
                disabled={disabled}
                onChange={(object) => change({ object, values: [] })}
                onClear={() => change({ object: undefined })}
              />
            </Field>
          )}

          {form.type === "number" &&
            (["min", "max"] as const).map((bound) => (
              <Field
                key={bound}
                label={bound === "min" ? "Lowest" : "Highest"}
                error={errorAt(bound)}
              >
                <FormNumberInput
                  value={form[bound]}
                  placeholder="Any"
                  disabled={disabled}
                  onChange={(value) => change({ [bound]: value })}
                  onClear={() => change({ [bound]: undefined })}
                />
              </Field>
            ))}

          {form.object === undefined && form.type !== "boolean" && (
            <Field
              label="Listed Values"
              error={errorAt("values")}
              hint="With none listed, any value will do."
              className="col-span-full"
            >
              <ValueListInput
                typed={{ type: form.type }}
                values={form.values}
                disabled={disabled}
                onChange={(values) => change({ values })}
              />
            </Field>
          )}
        </div>

        {row && <WhereUsed uses={row.uses}>No attribute uses it yet.</WhereUsed>}
      </EditorForm>
    </MasterDetail>
  );
}
