"use client";

import type { ReactNode } from "react";
import { keyColumns, type LookupTable } from "@/lib/engine/model/lookup-tables";
import { resolveKeys } from "@/lib/engine/model/sources/lookup-table";
import { byName, listWording } from "@/lib/engine/model/wording";
import { useWords } from "../catalog/catalog-context";
import { PickField } from "../editing/picked-fields";
import { suits, type SourceProps } from "./source-props";

export function LookupTableSource({ of, entity, target }: SourceProps<"lookupTable">): ReactNode {
  const { catalog } = useWords();
  const chosen = catalog.lookupTables.get(of.form.table);

  const keysOf = (table: LookupTable): string =>
    `By ${listWording(keyColumns(catalog, table).map(({ name }) => name))}`;
  const fitting = [...catalog.lookupTables.values()].filter(
    (table) => suits(target, table) && resolveKeys(catalog, entity, table),
  );

  return (
    <PickField
      of={of}
      name="table"
      label="Lookup Table"
      hint={chosen && `${keysOf(chosen)}.`}
      options={fitting
        .sort(byName)
        .map((table) => ({ value: table.code, label: table.name, hint: keysOf(table) }))}
      fallbackText={chosen?.name}
      emptyText={`No lookup table suits ${target.name} on ${entity.name}. Make one under Lookup Tables.`}
    />
  );
}
