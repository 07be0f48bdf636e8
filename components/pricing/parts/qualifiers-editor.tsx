"use client";

import type { ReactNode } from "react";
import { operatorWording } from "@/lib/engine/model/operators";
import {
  COMPARISONS,
  EVERY_CASE,
  isOrdered,
  type Qualified,
  type Qualifier,
} from "@/lib/engine/model/pricing/qualifiers";
import { describeQualifiers } from "@/lib/engine/model/pricing/wording";
import type { ValueType } from "@/lib/engine/model/values";
import { useWords } from "../../shared/catalog/catalog-context";
import { CodeListInput } from "../../shared/editing/code-list-input";
import { TestGroups } from "../../shared/test-groups";
import { Field, FieldError } from "../../ui/field";
import { Part } from "../../ui/panel";
import { Choice } from "../../ui/picker";
import { below, type AttributeFilter, type ErrorAt } from "./attribute-options";
import { AttributePicker, AttributeValueInput } from "./attribute-picker";

type Operators = Partial<Record<Qualifier["operator"], string>>;

/** Only numbers and dates are offered a range, but one that was imported on a text must still show. */
function operatorsFor(type: ValueType | undefined, chosen: Qualifier["operator"]): Operators {
  const codes = ["=", "!=", ...(isOrdered(type) ? COMPARISONS : [])] as const;

  return {
    ...Object.fromEntries(codes.map((code) => [code, operatorWording(code, type)])),
    ...((isOrdered(type) || chosen === "between") && { between: "is between" }),
  };
}

/** Runtime-sourced attributes have a value only inside an accumulated range. */
export const qualifying: AttributeFilter = (_, link) => link.method !== "runtime";

interface QualifierFieldsProps {
  qualifier: Qualifier;
  suits: AttributeFilter;
  hideLabel: boolean;
  errorAt: ErrorAt;
  onChange: (qualifier: Qualifier) => void;
}

function QualifierFields({
  qualifier,
  suits,
  hideLabel,
  errorAt,
  onChange,
}: QualifierFieldsProps): ReactNode {
  const { group, attribute, operator } = qualifier;
  const type = useWords().pricingAttributes.get(attribute)?.type;

  const operand = (field: "value" | "from" | "to", label: string): ReactNode => (
    <Field label={label} hideLabel={hideLabel} error={errorAt(field)} className="flex-1">
      <AttributeValueInput
        attribute={attribute}
        value={qualifier[field]}
        placeholder={field === "value" ? undefined : `${label}: open`}
        onChange={(value) => onChange({ ...qualifier, [field]: value ?? undefined })}
      />
    </Field>
  );

  return (
    <div className="grid min-w-0 flex-1 grid-cols-[1fr_9rem] items-start gap-2 @xl:grid-cols-[1fr_9rem_1fr]">
      <Field label="Attribute" hideLabel={hideLabel} error={errorAt("attribute")}>
        <AttributePicker
          value={attribute}
          suits={suits}
          onChange={(code) => onChange({ group, attribute: code, operator: "=" })}
        />
      </Field>

      <Field label="Operator" hideLabel={hideLabel}>
        <Choice<Qualifier["operator"]>
          value={operator}
          options={operatorsFor(type, operator)}
          onChange={(next) =>
            onChange({
              group,
              attribute,
              operator: next,
              value: next === "between" ? undefined : qualifier.value,
            })
          }
        />
      </Field>

      <div className="flex items-start gap-2 @max-xl:col-span-2">
        {operator === "between" ? (
          <>
            {operand("from", "From")}
            {operand("to", "To")}
          </>
        ) : (
          operand("value", "Value")
        )}
      </div>
    </div>
  );
}

interface QualifiersEditorProps {
  qualifiers: Qualifier[];
  suits?: AttributeFilter;
  errorAt: ErrorAt;
  onChange: (qualifiers: Qualifier[]) => void;
}

export function QualifiersEditor({
  qualifiers,
  suits = qualifying,
  errorAt,
  onChange,
}: QualifiersEditorProps): ReactNode {
  const words = useWords();
  const chosen = qualifiers.filter(({ attribute }) => attribute);

  return (
    <>
      <TestGroups
        tests={qualifiers}
        noun="qualifier"
        everyCase={EVERY_CASE}
        blank={(group): Qualifier => ({ group, attribute: "", operator: "=" })}
        onChange={onChange}
      >
        {(qualifier, index, isFirst) => (
          <QualifierFields
            qualifier={qualifier}
            suits={suits}
            hideLabel={!isFirst}
            errorAt={below(errorAt, `qualifiers[${index}]`)}
            onChange={(changed) => onChange(qualifiers.with(index, changed))}
          />
        )}
      </TestGroups>

      {errorAt("qualifiers") && <FieldError>{errorAt("qualifiers")}</FieldError>}

      {chosen.length > 1 && (
        <p className="rounded-md bg-accent-soft px-3 py-2">
          <span className="text-muted">Passes when</span> {describeQualifiers(words, chosen)}
        </p>
      )}
    </>
  );
}

interface QualifiersPartProps extends Pick<QualifiersEditorProps, "suits" | "errorAt"> {
  form: Qualified;
  change: (fields: Partial<Qualified>) => void;
}

/** The qualifiers of a list, a line or a modifier: its own, and the saved groups that it reuses. */
export function QualifiersPart({ form, change, suits, errorAt }: QualifiersPartProps): ReactNode {
  const { qualifierGroups } = useWords().pricing;

  return (
    <Part
      title="Qualifiers"
      hint="Who and what it is for. An attribute without a value passes nothing."
    >
      <QualifiersEditor
        qualifiers={form.qualifiers}
        suits={suits}
        errorAt={errorAt}
        onChange={(qualifiers) => change({ qualifiers })}
      />

      {qualifierGroups.length > 0 && (
        <Field
          label="Saved groups that must pass too"
          error={errorAt("qualifierGroups")}
          className="max-w-80"
        >
          <CodeListInput
            codes={form.qualifierGroups}
            items={qualifierGroups}
            placeholder="Add a group"
            onChange={(codes) => change({ qualifierGroups: codes })}
          />
        </Field>
      )}
    </Part>
  );
}
