"use client";

import type { ReactNode } from "react";
import { keyColumns, type LookupTable } from "@/lib/engine/model/lookup-tables";
import { resolveKeys } from "@/lib/engine/model/sources/lookup-table";
import { byName, listWording } from "@/lib/engine/model/wording";
import { Field } from "../../ui/field";
import { Picker } from "../../ui/picker";
import { useWords } from "../catalog/catalog-context";
import { suits, type SourceProps } from "./source-props";

export function LookupTableSource({
  source,
  entity,
  target,
  errorAt,
  onChange,
}: SourceProps<"lookupTable">): ReactNode {
  const { catalog } = useWords();
  const chosen = catalog.lookupTables.get(source.table);

  const keysOf = (table: LookupTable): string =>
    `By ${listWording(keyColumns(catalog, table).map(({ name }) => name))}`;
  const fitting = [...catalog.lookupTables.values()].filter(
    (table) => suits(target, table) && resolveKeys(catalog, entity, table),
  );

  return (
    <Field label="Lookup Table" error={errorAt("table")} hint={chosen && `${keysOf(chosen)}.`}>
      <Picker
        value={source.table}
        options={fitting
          .sort(byName)
          .map((table) => ({ value: table.code, label: table.name, hint: keysOf(table) }))}
        fallbackText={chosen?.name}
        emptyText={`No lookup table suits ${target.name} on ${entity.name}. Make one under Lookup Tables.`}
        onChange={(table) => onChange({ ...source, table })}
      />
    </Field>
  );
}
