"use client";

import type { ReactNode } from "react";
import { describePath, listWording, tryPath } from "@/lib/engine/model/wording";
import { useWords } from "../catalog/catalog-context";
import { functionOptions } from "../catalog/function-options";
import { PickField } from "../editing/picked-fields";
import { OtherAttribute } from "./other-attribute";
import type { SourceProps } from "./source-props";

export function FunctionSource({ of, entity, target }: SourceProps<"function">): ReactNode {
  const { catalog } = useWords();
  const chosen = catalog.functions.get(of.form.function);

  const runnable = [...catalog.functions.values()].filter(({ reads }) =>
    reads.every((read) => tryPath(catalog, entity, read)),
  );

  const reads = chosen?.reads.map((read) => describePath(catalog, entity, read)) ?? [];

  return (
    <div className="space-y-1">
      <PickField
        of={of}
        name="function"
        label="Function"
        hint={reads.length > 0 && `It reads ${listWording(reads)}.`}
        options={functionOptions(runnable)}
        fallbackText={chosen?.name}
        emptyText={`No function can run on ${entity.name}. Write one under Functions.`}
      />

      <details open={of.form.attribute !== undefined || undefined}>
        <summary className="w-fit py-1 text-xs text-muted">
          Object and attribute passed to it
        </summary>
        <OtherAttribute of={of} entity={entity} target={target} />
      </details>
    </div>
  );
}
