"use client";

import type { ReactNode } from "react";
import type { Attribute } from "@/lib/engine/model/dictionary";
import type { SourcePlace } from "@/lib/engine/model/sources/definition";
import { byName } from "@/lib/engine/model/wording";
import { Field } from "../../ui/field";
import { optionsOf, Picker } from "../../ui/picker";
import { useWords } from "../catalog/catalog-context";
import type { Binding } from "../editing/binding";
import { PAIR } from "./source-props";

interface OtherAttributeProps extends SourcePlace {
  of: Binding<{ entity?: string; attribute?: string }>;
  suits?: (attribute: Attribute) => boolean;
  hint?: string;
  error?: string;
}

/** An entity and one of its attributes. Each is the rule's own until another is chosen. */
export function OtherAttribute({
  entity,
  target,
  of,
  suits = () => true,
  hint,
  error,
}: OtherAttributeProps): ReactNode {
  const { entities } = useWords().catalog;
  const holder = entities.get(of.form.entity ?? "") ?? entity;

  function choose(entityCode: string, attributeCode = target.code): void {
    const suitable = entities.get(entityCode)?.attributes.filter(suits) ?? [];
    const attribute = (suitable.find(({ code }) => code === attributeCode) ?? suitable[0])?.code;
    const isOwn = entityCode === entity.code && attribute === target.code;

    of.change(
      isOwn ? { entity: undefined, attribute: undefined } : { entity: entityCode, attribute },
    );
  }

  const emptyText = `No attribute has a dictionary default that suits ${target.name}.`;

  return (
    <div className={PAIR}>
      <Field label="Object">
        <Picker
          value={holder.code}
          options={optionsOf(
            [...entities.values()].filter(({ attributes }) => attributes.some(suits)),
          )}
          fallbackText={holder.name}
          emptyText={emptyText}
          onChange={choose}
        />
      </Field>

      <Field label="Attribute" hint={hint} error={error}>
        <Picker
          value={of.form.attribute ?? target.code}
          options={optionsOf(holder.attributes.filter(suits).sort(byName))}
          fallbackText={target.name}
          emptyText={emptyText}
          onChange={(attribute) => choose(holder.code, attribute)}
        />
      </Field>
    </div>
  );
}
