"use client";

import { useMemo, type ReactNode } from "react";
import type { Catalog } from "@/lib/engine/model/catalog";
import type { SourcePlace } from "@/lib/engine/model/sources/definition";
import { describePath } from "@/lib/engine/model/wording";
import { Field } from "../../ui/field";
import { Picker } from "../../ui/picker";
import { useWords } from "../catalog/catalog-context";
import { joinPath, reachableHolders, type Holder } from "../catalog/paths";
import { BoundField } from "../editing/bound-fields";
import { PAIR, suits, type SourceProps } from "./source-props";

/** The related records that have a field of the target's type, with those fields alone. */
function fittingHolders(catalog: Catalog, { entity, target }: SourcePlace): Holder[] {
  return reachableHolders(catalog, entity, 2)
    .filter((holder) => holder.path !== "" && holder.start !== target)
    .map((holder) => ({
      ...holder,
      fields: holder.fields.filter((field) => suits(target, field)),
    }))
    .filter((holder) => holder.fields.length > 0);
}

export function RelatedRecordSource({
  of,
  entity,
  target,
}: SourceProps<"relatedRecord">): ReactNode {
  const { catalog } = useWords();
  const holders = useMemo(
    () => fittingHolders(catalog, { entity, target }),
    [catalog, entity, target],
  );

  const holderPath = of.form.path.split(".").slice(0, -1).join(".");
  const holder = holders.find(({ path }) => path === holderPath);
  const names = describePath(catalog, entity, of.form.path).split(" › ");

  function chooseHolder(path: string): void {
    const chosen = holders.find((each) => each.path === path);
    const field = chosen?.fields.find(({ code }) => code === target.code) ?? chosen?.fields[0];
    if (chosen && field) of.change({ path: joinPath(chosen, field).value });
  }

  return (
    <div className={PAIR}>
      <BoundField of={of} name="path" label="Object">
        <Picker
          value={holderPath}
          options={holders.map(({ path, label, links }) => ({
            value: path,
            label,
            group: links > 1 ? "Further away" : undefined,
          }))}
          fallbackText={names.slice(0, -1).join(" › ")}
          emptyText={`No related record has a field that suits ${target.name}.`}
          onChange={chooseHolder}
        />
      </BoundField>

      <Field label="Attribute">
        <Picker
          value={of.form.path}
          options={
            holder?.fields.map((field) => ({
              value: joinPath(holder, field).value,
              label: field.name,
            })) ?? []
          }
          fallbackText={names.at(-1)}
          disabled={!holder}
          onChange={(path) => of.change({ path })}
        />
      </Field>
    </div>
  );
}
