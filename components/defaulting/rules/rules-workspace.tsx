"use client";

import type { ReactNode } from "react";
import { saveRuleAction } from "@/lib/actions/defaulting";
import type { SourcePlace } from "@/lib/engine/model/sources/definition";
import type { RulesScreen } from "@/lib/services/defaulting/rules/queries";
import { FindingsBeside } from "../../shared/editing/findings-beside";
import { useEditor } from "../../shared/editing/use-editor";
import { useSelection } from "../../shared/editing/use-selection";
import { RuleEditor } from "./rule-editor";
import { ruleInputOf, storedForm } from "./rule-form";
import { RuleList } from "./rule-list";
import { TriggersNote } from "./triggers-note";
import { TryIt } from "./try-it";
import { UNSAVED_RULE, useTrial } from "./use-trial";

interface RulesWorkspaceProps {
  screen: Omit<RulesScreen, "catalog">;
  place: SourcePlace;
}

/** The rules of one attribute, the editor of the selected one, and their trial on a sample. */
export function RulesWorkspace({ screen, place }: RulesWorkspaceProps): ReactNode {
  const { rules } = screen;
  const keys = rules.map(({ key }) => key);

  // The last enabled rule is the fallback, which is where most of the sources are.
  const selection = useSelection(
    rules,
    (rule) => rule.id,
    rules.findLast((rule) => rule.enabled) ?? rules[0],
  );

  const editor = useEditor({
    subject: selection.subject,
    stored: storedForm(selection, rules, place.target),
    version: selection.row?.version,
    save: (form, version) => saveRuleAction({ ...ruleInputOf(form, selection, screen), version }),
    onSaved: (saved) => selection.settle(saved.code),
  });

  const hasUnsavedEdits = selection.isNew || editor.isDirty;
  const state = useTrial(
    screen,
    hasUnsavedEdits ? ruleInputOf(editor.form, selection, screen) : undefined,
  );

  const verdicts = state.setup === "draft" ? (state.trial?.draft.explanation.rules ?? []) : [];
  const isTried = state.isCurrent && !state.problem;
  const verdict = verdicts.find(({ id }) => id === (selection.row?.id ?? UNSAVED_RULE));

  return (
    <div className="grid grid-cols-[1fr_16.5rem] items-start gap-4 xl:grid-cols-[1fr_21rem]">
      <div className="min-w-0 space-y-4">
        <RuleList
          screen={screen}
          selection={selection}
          verdicts={verdicts}
          frozen={hasUnsavedEdits}
        />

        <FindingsBeside keys={keys} />

        {(selection.row || selection.isNew) && (
          // A blank rule gets new fields, and so the focus.
          <RuleEditor
            key={String(selection.isNew && !selection.original)}
            screen={screen}
            place={place}
            selection={selection}
            editor={editor}
            verdict={isTried ? verdict : undefined}
          />
        )}

        <TriggersNote place={place} triggers={screen.triggers} />
        <FindingsBeside keys={keys} notes />
      </div>

      <TryIt
        place={place}
        samples={screen.samples}
        hasUnsavedEdits={hasUnsavedEdits}
        state={state}
      />
    </div>
  );
}
