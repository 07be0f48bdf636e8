"use client";

import type { ReactNode } from "react";
import { byName, describePath, listWording, tryPath } from "@/lib/engine/model/wording";
import { Field } from "../../ui/field";
import { Picker } from "../../ui/picker";
import { useWords } from "../catalog/catalog-context";
import { OtherAttribute } from "./other-attribute";
import type { SourceProps } from "./source-props";

export function FunctionSource({
  source,
  entity,
  target,
  errorAt,
  onChange,
}: SourceProps<"function">): ReactNode {
  const { catalog } = useWords();
  const chosen = catalog.functions.get(source.function);

  const runnable = [...catalog.functions.values()]
    .filter(({ reads }) => reads.every((read) => tryPath(catalog, entity, read)))
    .sort(byName);

  const reads = chosen?.reads.map((read) => describePath(catalog, entity, read)) ?? [];

  return (
    <div className="space-y-1">
      <Field
        label="Function"
        error={errorAt("function")}
        hint={reads.length > 0 && `It reads ${listWording(reads)}.`}
      >
        <Picker
          value={source.function}
          options={runnable.map(({ code, name, description }) => ({
            value: code,
            label: name,
            hint: description,
          }))}
          fallbackText={chosen?.name}
          emptyText={`No function can run on ${entity.name}. Write one under Functions.`}
          onChange={(code) => onChange({ ...source, function: code })}
        />
      </Field>

      <details open={source.attribute !== undefined || undefined}>
        <summary className="w-fit py-1 text-xs text-muted">
          Object and attribute passed to it
        </summary>
        <OtherAttribute
          entity={entity}
          target={target}
          chosen={source}
          onChange={(passed) => onChange({ ...source, ...passed })}
        />
      </details>
    </div>
  );
}
