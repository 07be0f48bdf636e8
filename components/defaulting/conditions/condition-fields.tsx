"use client";

import { useMemo, type ReactNode } from "react";
import type { CatalogEntity } from "@/lib/engine/model/catalog";
import type { Condition, Test } from "@/lib/engine/model/conditions";
import { describeTests } from "@/lib/engine/model/wording";
import { useWords } from "../../shared/catalog/catalog-context";
import { NameFields } from "../../shared/editing/name-fields";
import type { Editor } from "../../shared/editing/use-editor";
import { TestGroups } from "../../shared/test-groups";
import { FieldError } from "../../ui/field";
import { Part } from "../../ui/panel";
import { Checkbox } from "../../ui/toggles";
import { testableOptions, TestFields } from "./test-fields";

export type ConditionForm = Pick<Condition, "name" | "description" | "enabled" | "tests">;

const blankTest = (group: number): Test => ({ group, attribute: "", operator: "=" });

export const BLANK_CONDITION: ConditionForm = {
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

export function ConditionFields({
  entity,
  editor,
  seeded = false,
}: ConditionFieldsProps): ReactNode {
  const words = useWords();
  const { form, change, errorAt } = editor;
  const options = useMemo(() => testableOptions(words.catalog, entity), [words.catalog, entity]);
  const chosen = form.tests.filter((test) => test.attribute);

  return (
    <>
      <div className="space-y-2">
        <NameFields editor={editor} nameLabel="Condition Name" disabled={seeded} />
        <Checkbox
          label="Enabled"
          checked={form.enabled}
          onChange={(enabled) => change({ enabled })}
        />
        {!form.enabled && (
          <p className="-mt-2 text-xs text-muted">
            While it is disabled, the rules that use it are skipped.
          </p>
        )}
      </div>

      <Part title="Validation Rules" hint='An empty value fails every test but "is empty".'>
        <TestGroups
          tests={form.tests}
          noun="validation rule"
          blank={blankTest}
          disabled={seeded}
          onChange={(tests) => change({ tests })}
        >
          {(test, index, isFirst) => (
            <TestFields
              entity={entity}
              options={options}
              test={test}
              showLabels={isFirst}
              disabled={seeded}
              errorAt={(field) => errorAt(`tests[${index}].${field}`)}
              onChange={(changed) => change({ tests: form.tests.with(index, changed) })}
            />
          )}
        </TestGroups>

        {errorAt("tests") && <FieldError>{errorAt("tests")}</FieldError>}

        {chosen.length > 0 && (
          <p className="rounded-md bg-accent-soft px-3 py-2">
            <span className="text-muted">Holds when</span> {describeTests(words, entity, chosen)}
          </p>
        )}
      </Part>
    </>
  );
}
