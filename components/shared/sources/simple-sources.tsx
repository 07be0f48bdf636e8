"use client";

import type { ReactNode } from "react";
import { byName, describePath } from "@/lib/engine/model/wording";
import { Field } from "../../ui/field";
import { optionsOf, Picker } from "../../ui/picker";
import { useWords } from "../catalog/catalog-context";
import { ValueInput } from "../catalog/value-input";
import { suits, type SourceProps } from "./source-props";

export function ConstantSource({
  source,
  target,
  errorAt,
  onChange,
}: SourceProps<"constant">): ReactNode {
  return (
    <Field label="Value" error={errorAt("value")}>
      <ValueInput
        typed={target}
        value={source.value}
        onChange={(value) => onChange({ ...source, value })}
      />
    </Field>
  );
}

export function ProfileSource({
  source,
  target,
  errorAt,
  onChange,
}: SourceProps<"profile">): ReactNode {
  const { profiles } = useWords().catalog;
  const fitting = [...profiles.values()].filter((each) => suits(target, each)).sort(byName);

  return (
    <Field label="Profile Option" error={errorAt("profile")}>
      <Picker
        value={source.profile}
        options={optionsOf(fitting)}
        fallbackText={profiles.get(source.profile)?.name}
        emptyText={`No profile option suits ${target.name}. Make one under Profile Options.`}
        onChange={(profile) => onChange({ ...source, profile })}
      />
    </Field>
  );
}

export function SameRecordSource({
  source,
  entity,
  target,
  errorAt,
  onChange,
}: SourceProps<"sameRecord">): ReactNode {
  const { catalog } = useWords();
  const fitting = entity.attributes.filter((each) => each !== target && suits(target, each));

  return (
    <Field label="Attribute" error={errorAt("attribute")}>
      <Picker
        value={source.attribute}
        options={optionsOf(fitting.sort(byName))}
        fallbackText={describePath(catalog, entity, source.attribute)}
        emptyText={`No other attribute of ${entity.name} has the type of ${target.name}.`}
        onChange={(attribute) => onChange({ ...source, attribute })}
      />
    </Field>
  );
}
