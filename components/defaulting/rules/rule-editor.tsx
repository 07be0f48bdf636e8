"use client";

import { Copy, Plus } from "lucide-react";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import type { SourcePlace } from "@/lib/engine/model/sources/definition";
import { hrefOf } from "@/lib/href";
import type { RulesScreen } from "@/lib/services/defaulting/rules/queries";
import type { RuleVerdict } from "@/lib/services/evaluation/preview/explain";
import { EditorForm } from "../../shared/editing/editor-form";
import type { Editor } from "../../shared/editing/use-editor";
import type { Selection } from "../../shared/editing/use-selection";
import { useMay } from "../../shared/session/visitor";
import { Button } from "../../ui/button";
import { Field } from "../../ui/field";
import { Notice } from "../../ui/notice";
import { FormNumberInput } from "../../ui/number-input";
import { Panel, Part } from "../../ui/panel";
import { Picker } from "../../ui/picker";
import { Checkbox } from "../../ui/toggles";
import { NewConditionDialog } from "./new-condition-dialog";
import { freePrecedence, type ListedRule, type RuleForm } from "./rule-form";
import { EditableSources, SeededSources } from "./source-list";

interface RuleEditorProps {
  screen: Omit<RulesScreen, "catalog">;
  place: SourcePlace;
  selection: Selection<ListedRule>;
  editor: Editor<RuleForm>;
  verdict?: RuleVerdict;
}

export function RuleEditor({
  screen,
  place,
  selection,
  editor,
  verdict,
}: RuleEditorProps): ReactNode {
  const { row, original } = selection;
  const { form, change, errorAt } = editor;
  const [makingCondition, setMakingCondition] = useState(false);

  const condition = screen.conditions.find(({ code }) => code === form.condition);
  const Sources = row?.seeded ? SeededSources : EditableSources;
  const newTitle = original ? "Copy of a rule" : "New rule";

  function setReplacesOriginal(replacesOriginal: boolean): void {
    const clashes = !replacesOriginal && form.precedence === original?.precedence;
    change({
      replacesOriginal,
      ...(clashes && { precedence: freePrecedence(screen.rules, original.precedence) }),
    });
  }

  const conditionHint = condition && condition.tests.length > 0 && (
    <Link
      href={hrefOf("/conditions", { entity: screen.entity, selected: condition.code })}
      className="link"
    >
      {condition.sentence}
    </Link>
  );

  const mayEdit = useMay();

  return (
    <Panel title={row ? "Selected rule" : newTitle}>
      <EditorForm editor={editor} onCancel={() => selection.settle()}>
        {mayEdit && row?.seeded && (
          <Notice
            actions={
              <Button icon={Copy} onClick={() => selection.startNew(row.id)}>
                Copy to change
              </Button>
            }
          >
            A seeded rule can be disabled, re-ranked or copied.
          </Notice>
        )}

        <div className="flex flex-wrap items-start gap-2">
          <Field
            label="Precedence"
            error={errorAt("precedence")}
            className="w-20 has-data-field-error:w-44"
          >
            <FormNumberInput
              value={form.precedence}
              onChange={(precedence) => change({ precedence })}
            />
          </Field>

          <Field
            label="Defaulting Condition"
            error={errorAt("condition")}
            hint={conditionHint}
            className="flex-1 basis-40"
          >
            <Picker
              value={form.condition}
              options={screen.conditions.map(({ code, name, sentence }) => ({
                value: code,
                label: name,
                hint: sentence,
              }))}
              disabled={row?.seeded}
              onChange={(code) => change({ condition: code })}
            />
          </Field>

          {!row?.seeded && (
            <Button icon={Plus} className="mt-5.5" onClick={() => setMakingCondition(true)}>
              New condition
            </Button>
          )}

          {original?.enabled && (
            <div className="-mb-2 basis-full">
              <Checkbox
                label="Disable the original"
                checked={form.replacesOriginal}
                onChange={setReplacesOriginal}
              />
            </div>
          )}
        </div>

        <Part
          title="Default Sourcing Rules"
          hint="The first source with a value wins. If all are empty, the next rule is tried."
        >
          <Sources place={place} editor={editor} verdicts={verdict?.sources} />
        </Part>
      </EditorForm>

      {makingCondition && (
        <NewConditionDialog
          entity={place.entity}
          onSaved={(code) => change({ condition: code })}
          onClose={() => setMakingCondition(false)}
        />
      )}
    </Panel>
  );
}
