"use client";

import type { ReactNode } from "react";
import type { Entity } from "@/lib/engine/model/dictionary";
import { Field } from "../../ui/field";
import type { Option } from "../../ui/option-list";
import { optionsOf, Picker } from "../../ui/picker";
import { useUrl } from "../session/use-url";
import { useWords, type ClientWords } from "./catalog-context";

/** Every entity that takes rules, under its application. */
export function entityOptions({ catalog, applications }: ClientWords): Option[] {
  return [...catalog.entities.values()]
    .filter((entity) => !entity.fixedDefaults)
    .map(({ code, name, application }) => ({
      value: code,
      label: name,
      group: applications.find((each) => each.code === application)?.name,
    }));
}

/** Chooses the entity that a screen shows. */
export function EntityPicker({ entity }: { entity: Entity }): ReactNode {
  const url = useUrl();
  const { catalog, applications } = useWords();

  const entitiesOf = (application: string | undefined): Entity[] =>
    [...catalog.entities.values()].filter((each) => each.application === application);

  const show = (code: string | undefined): void => url.open({ entity: code });

  return (
    <>
      <Field label="Application" className="w-44">
        <Picker
          value={entity.application}
          options={optionsOf(
            applications.filter(({ code }) =>
              [...catalog.entities.values()].some(({ application }) => application === code),
            ),
          )}
          onChange={(code) => show(entitiesOf(code)[0]?.code)}
        />
      </Field>

      <Field label="Entity" className="w-50">
        <Picker
          value={entity.code}
          options={optionsOf(entitiesOf(entity.application))}
          onChange={show}
        />
      </Field>
    </>
  );
}
