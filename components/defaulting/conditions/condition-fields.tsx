"use client";

import { useMemo, type ReactNode } from "react";
import type { CatalogEntity } from "@/lib/engine/model/catalog";
import type { Condition, Test } from "@/lib/engine/model/conditions";
import { describeTests } from "@/lib/engine/model/wording";
import { useWords } from "../../shared/catalog/catalog-context";
import { partOf } from "../../shared/editing/binding";
import { CheckField } from "../../shared/editing/bound-fields";
import { NameFields } from "../../shared/editing/name-fields";
import type { Blank } from "../../shared/editing/starting-form";
import { TestGroups } from "../../shared/editing/test-groups";
import type { Editor } from "../../shared/editing/use-editor";
import { Part } from "../../ui/panel";
import { testableOptions, TestFields } from "./test-fields";

/** It leaves out `unconfirmed`, so that saving an imported condition confirms it. */
export type ConditionForm = Omit<
  Condition,
  "code" | "entity" | "seeded" | "sample" | "unconfirmed"
>;

const blankTest = (group: number): Test => ({ group, attribute: "", operator: "=" });

export const BLANK_CONDITION: Blank<ConditionForm> = {
  name: "",
  description: "",
  enabled: true,
  tests: [blankTest(1)],
};

interface ConditionFieldsProps {
  entity: CatalogEntity;
  editor: Editor<ConditionForm>;
  seeded?: boolean;
}

export function ConditionFields({ entity, editor, seeded }: ConditionFieldsProps): ReactNode {
  const words = useWords();
  const { form } = editor;
  const options = useMemo(() => testableOptions(words.catalog, entity), [words.catalog, entity]);
  const chosen = form.tests.filter((test) => test.attribute);

  return (
    <>
      <div className="space-y-2">
        <NameFields editor={editor} nameLabel="Condition Name" disabled={seeded} />
        <CheckField of={editor} name="enabled" label="Enabled" />
        {!form.enabled && (
          <p className="-mt-2 text-xs text-muted">
            While it is disabled, the rules that use it are skipped.
          </p>
        )}
      </div>

      <Part title="Validation Rules" hint='An empty value fails every test but "is empty".'>
        <TestGroups
          of={{ ...partOf(editor, "tests"), disabled: seeded }}
          noun="validation rule"
          blank={blankTest}
        >
          {(test) => <TestFields of={test} entity={entity} options={options} />}
        </TestGroups>

        {chosen.length > 0 && (
          <p className="rounded-md bg-accent-soft px-3 py-2">
            <span className="text-muted">Holds when</span> {describeTests(words, entity, chosen)}
          </p>
        )}
      </Part>
    </>
  );
}
