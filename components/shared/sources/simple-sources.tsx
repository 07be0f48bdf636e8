"use client";

import type { ReactNode } from "react";
import { byName, describePath } from "@/lib/engine/model/wording";
import { optionsOf } from "../../ui/picker";
import { useWords } from "../catalog/catalog-context";
import { PickField, TypedField } from "../editing/picked-fields";
import { suits, type SourceProps } from "./source-props";

export function ConstantSource({ of, target }: SourceProps<"constant">): ReactNode {
  return <TypedField of={of} name="value" label="Value" typed={target} />;
}

export function ProfileSource({ of, target }: SourceProps<"profile">): ReactNode {
  const { profiles } = useWords().catalog;
  const fitting = [...profiles.values()].filter((each) => suits(target, each)).sort(byName);

  return (
    <PickField
      of={of}
      name="profile"
      label="Profile Option"
      options={optionsOf(fitting)}
      fallbackText={profiles.get(of.form.profile)?.name}
      emptyText={`No profile option suits ${target.name}. Make one under Profile Options.`}
    />
  );
}

export function SameRecordSource({ of, entity, target }: SourceProps<"sameRecord">): ReactNode {
  const { catalog } = useWords();
  const fitting = entity.attributes.filter((each) => each !== target && suits(target, each));

  return (
    <PickField
      of={of}
      name="attribute"
      label="Attribute"
      options={optionsOf(fitting.sort(byName))}
      fallbackText={describePath(catalog, entity, of.form.attribute)}
      emptyText={`No other attribute of ${entity.name} has the type of ${target.name}.`}
    />
  );
}
