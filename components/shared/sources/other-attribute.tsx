"use client";

import type { ReactNode } from "react";
import type { Attribute } from "@/lib/engine/model/dictionary";
import type { SourcePlace } from "@/lib/engine/model/sources/definition";
import { byName } from "@/lib/engine/model/wording";
import { Field } from "../../ui/field";
import { optionsOf, Picker } from "../../ui/picker";
import { useWords } from "../catalog/catalog-context";
import { PAIR } from "./source-props";

interface Chosen {
  entity?: string;
  attribute?: string;
}

interface OtherAttributeProps extends SourcePlace {
  chosen: Chosen;
  suits?: (attribute: Attribute) => boolean;
  hint?: string;
  error?: string;
  onChange: (chosen: Chosen) => void;
}

/** An entity and one of its attributes. Each is the rule's own until another is chosen. */
export function OtherAttribute({
  entity,
  target,
  chosen,
  suits = () => true,
  hint,
  error,
  onChange,
}: OtherAttributeProps): ReactNode {
  const { entities } = useWords().catalog;
  const holder = entities.get(chosen.entity ?? "") ?? entity;

  function choose(entityCode: string, attributeCode = target.code): void {
    const suitable = entities.get(entityCode)?.attributes.filter(suits) ?? [];
    const attribute = (suitable.find(({ code }) => code === attributeCode) ?? suitable[0])?.code;
    const isOwn = entityCode === entity.code && attribute === target.code;

    onChange(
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
          value={chosen.attribute ?? target.code}
          options={optionsOf(holder.attributes.filter(suits).sort(byName))}
          fallbackText={target.name}
          emptyText={emptyText}
          onChange={(attribute) => choose(holder.code, attribute)}
        />
      </Field>
    </div>
  );
}
