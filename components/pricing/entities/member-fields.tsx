"use client";

import type { ReactNode } from "react";
import type { RequestType, SourceSystem } from "@/lib/engine/model/pricing/transaction-entities";
import { useWords } from "../../shared/catalog/catalog-context";
import { cn } from "../../ui/cn";
import { Field } from "../../ui/field";
import { TextInput } from "../../ui/input";
import { optionsOf, Picker } from "../../ui/picker";
import { Checkbox } from "../../ui/toggles";
import type { FormPart } from "../parts/common-fields";

/** What a source system and a request type both have. Callers name them, so their codes are typed. */
export function MemberFields({
  form,
  change,
  errorAt,
  hideLabel,
}: FormPart<SourceSystem> & { hideLabel?: boolean }): ReactNode {
  return (
    <div className="grid grid-cols-[7rem_1fr_auto] items-start gap-3">
      <Field label="Code" hideLabel={hideLabel} error={errorAt("code")}>
        <TextInput
          value={form.code}
          className="font-mono text-xs"
          onChange={(code) => change({ code })}
        />
      </Field>
      <Field label="Description" hideLabel={hideLabel} error={errorAt("description")}>
        <TextInput value={form.description} onChange={(description) => change({ description })} />
      </Field>
      <div className={cn("pr-1", !hideLabel && "mt-5.5")}>
        <Checkbox
          label="Enabled"
          checked={form.enabled}
          onChange={(enabled) => change({ enabled })}
        />
      </div>
    </div>
  );
}

const LEVELS = [
  { name: "Header", entity: "headerEntity", structure: "headerStructure" },
  { name: "Line", entity: "lineEntity", structure: "lineStructure" },
] as const;

export function RequestTypeFields(part: FormPart<RequestType>): ReactNode {
  const { form, change, errorAt } = part;
  const { entities } = useWords().catalog;

  const childrenOf = (parent: string | undefined): ReturnType<typeof optionsOf> =>
    optionsOf([...entities.values()].filter((entity) => entity.parent === parent));

  return (
    <div className="space-y-3">
      <MemberFields {...part} />

      {form.enabled && (
        <div className="grid grid-cols-2 items-start gap-3">
          {LEVELS.map(({ name, entity }) => (
            <Field
              key={name}
              label={`${name} Entity`}
              error={errorAt(entity)}
              hint={
                form[entity] &&
                `${name} View Name: ${entities.get(form[entity])?.databaseObject ?? "none"}`
              }
            >
              <Picker
                value={form[entity]}
                options={childrenOf(name === "Line" ? (form.headerEntity ?? "") : undefined)}
                fallbackText={entities.get(form[entity] ?? "")?.name}
                emptyText="Choose a header entity that has lines."
                onChange={(code) => change({ [entity]: code })}
              />
            </Field>
          ))}

          {LEVELS.map(({ name, structure }) => (
            <Field key={name} label={`${name} Global Structure`}>
              <TextInput
                value={form[structure] ?? ""}
                placeholder="For pasted value strings"
                className="font-mono text-xs placeholder:font-sans"
                onChange={(text) => change({ [structure]: text || undefined })}
              />
            </Field>
          ))}
        </div>
      )}
    </div>
  );
}
