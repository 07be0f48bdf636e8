"use client";

import { Copy, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { SourcePlace } from "@/lib/engine/model/sources/definition";
import { hrefOf } from "@/lib/href";
import type { RulesScreen } from "@/lib/services/defaulting/rules/queries";
import type { RuleVerdict } from "@/lib/services/evaluation/preview/explain";
import { partOf } from "../../shared/editing/binding";
import { CheckField, NumberField, TextField } from "../../shared/editing/bound-fields";
import { EditorForm } from "../../shared/editing/editor-form";
import { PickField } from "../../shared/editing/picked-fields";
import type { Editor } from "../../shared/editing/use-editor";
import type { Selection } from "../../shared/editing/use-selection";
import { useMay } from "../../shared/session/visitor";
import { Button } from "../../ui/button";
import { Link } from "../../ui/link";
import { Notice } from "../../ui/notice";
import { Panel, Part } from "../../ui/panel";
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
  const { form, change } = editor;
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
            This rule is seeded: it came with Orderwright. You can disable it, move it or copy it.
          </Notice>
        )}

        <div className="flex flex-wrap items-start gap-2">
          <NumberField
            of={editor}
            name="precedence"
            label="Precedence"
            className="w-20 has-data-field-error:w-44"
          />

          <PickField
            of={editor}
            name="condition"
            label="Defaulting Condition"
            options={screen.conditions.map(({ code, name, sentence }) => ({
              value: code,
              label: name,
              hint: sentence,
            }))}
            hint={conditionHint}
            disabled={row?.seeded}
            className="flex-1 basis-40"
          />

          {!row?.seeded && (
            <Button icon={Plus} className="mt-5.5" onClick={() => setMakingCondition(true)}>
              New condition
            </Button>
          )}

          {original?.enabled && (
            <CheckField
              of={editor}
              name="replacesOriginal"
              label="Disable the original"
              className="-mb-2 basis-full"
              onChange={setReplacesOriginal}
            />
          )}
        </div>

        {!row?.seeded && (
          <div className="flex flex-wrap items-start gap-2">
            <TextField
              of={editor}
              name="startDate"
              label="Start Date"
              type="date"
              className="w-36"
            />
            <TextField of={editor} name="endDate" label="End Date" type="date" className="w-36" />
            <p className="mt-7 text-xs text-muted">Without dates, the rule is always in force.</p>
          </div>
        )}

        {original?.enabled &&
          editor.form.replacesOriginal &&
          (editor.form.startDate || editor.form.endDate) && (
            <Notice tone="warn">
              The original will be disabled on all days, also outside these dates. To keep the
              original for the other days, untick “Disable the original”.
            </Notice>
          )}

        <Part
          title="Default Sourcing Rules"
          hint="The first source with a value wins. If all are empty, the next rule is tried."
        >
          <Sources place={place} of={partOf(editor, "sources")} verdicts={verdict?.sources} />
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
