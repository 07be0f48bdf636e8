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
import { partOf, type Binding, type PartBinding } from "../../shared/editing/binding";
import { ChoiceField, CodesField } from "../../shared/editing/picked-fields";
import { TestGroups } from "../../shared/editing/test-groups";
import { Part } from "../../ui/panel";
import { AttributeField, AttributeValueField } from "./attribute-fields";
import type { AttributeFilter } from "./attribute-options";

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

interface QualifierProps<Of> {
  of: Of;
  suits?: AttributeFilter;
}

function QualifierFields({
  of,
  suits = qualifying,
}: QualifierProps<PartBinding<Qualifier>>): ReactNode {
  const { group, attribute, operator, value } = of.form;
  const type = useWords().pricingAttributes.get(attribute)?.type;

  const operand = (name: "value" | "from" | "to", label: string): ReactNode => (
    <AttributeValueField
      of={of}
      name={name}
      label={label}
      attribute={attribute}
      none={name === "value" ? undefined : `${label}: open`}
      className="flex-1"
      onChange={(next) => of.change({ [name]: next ?? undefined })}
    />
  );

  return (
    <div className="grid min-w-0 flex-1 grid-cols-[1fr_9rem] items-start gap-2 @xl:grid-cols-[1fr_9rem_1fr]">
      <AttributeField
        of={of}
        name="attribute"
        label="Attribute"
        suits={suits}
        onChange={(code) => of.replace({ group, attribute: code, operator: "=" })}
      />

      <ChoiceField
        of={of}
        name="operator"
        label="Operator"
        options={operatorsFor(type, operator)}
        onChange={(next) =>
          of.replace({
            group,
            attribute,
            operator: next,
            value: next === "between" ? undefined : value,
          })
        }
      />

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

export function QualifiersEditor({
  of,
  suits,
}: QualifierProps<Binding<Pick<Qualified, "qualifiers">>>): ReactNode {
  const words = useWords();
  const chosen = of.form.qualifiers.filter(({ attribute }) => attribute);

  return (
    <>
      <TestGroups
        of={partOf(of, "qualifiers")}
        noun="qualifier"
        everyCase={EVERY_CASE}
        blank={(group): Qualifier => ({ group, attribute: "", operator: "=" })}
      >
        {(qualifier) => <QualifierFields of={qualifier} suits={suits} />}
      </TestGroups>

      {chosen.length > 1 && (
        <p className="rounded-md bg-accent-soft px-3 py-2">
          <span className="text-muted">Passes when</span> {describeQualifiers(words, chosen)}
        </p>
      )}
    </>
  );
}

/** The qualifiers of a list, a line or a modifier: its own, and the saved groups that it reuses. */
export function QualifiersPart({ of, suits }: QualifierProps<Binding<Qualified>>): ReactNode {
  const { qualifierGroups } = useWords().pricing;

  return (
    <Part
      title="Qualifiers"
      hint="Which orders get it. An order fails a qualifier if the attribute has no value."
    >
      <QualifiersEditor of={of} suits={suits} />

      {qualifierGroups.length > 0 && (
        <CodesField
          of={of}
          name="qualifierGroups"
          label="Saved groups that must pass too"
          items={qualifierGroups}
          none="Add a group"
          className="max-w-80"
        />
      )}
    </Part>
  );
}
