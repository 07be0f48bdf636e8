"use client";

import type { ReactNode } from "react";
import type { RequestType, SourceSystem } from "@/lib/engine/model/pricing/transaction-entities";
import { useWords } from "../../shared/catalog/catalog-context";
import type { Binding } from "../../shared/editing/binding";
import { CheckField, TextField } from "../../shared/editing/bound-fields";
import { PickField } from "../../shared/editing/picked-fields";
import { cn } from "../../ui/cn";
import { BESIDE, TWO } from "../../ui/field";
import { optionsOf } from "../../ui/picker";

/** What a source system and a request type both have. Order systems send the code, so it is typed in. */
export function MemberFields({ of }: { of: Binding<SourceSystem> }): ReactNode {
  return (
    <div className="grid grid-cols-[7rem_1fr_auto] items-start gap-3">
      <TextField of={of} name="code" label="Code" input={{ className: "font-mono text-xs" }} />
      <TextField of={of} name="description" label="Description" />
      <CheckField
        of={of}
        name="enabled"
        label="Enabled"
        className={cn("pr-1", !of.hideLabel && BESIDE)}
      />
    </div>
  );
}

const LEVELS = [
  { name: "Header", entity: "headerEntity", structure: "headerStructure" },
  { name: "Line", entity: "lineEntity", structure: "lineStructure" },
] as const;

export function RequestTypeFields({ of }: { of: Binding<RequestType> }): ReactNode {
  const { form } = of;
  const { entities } = useWords().catalog;

  const childrenOf = (parent: string | undefined): ReturnType<typeof optionsOf> =>
    optionsOf([...entities.values()].filter((entity) => entity.parent === parent));

  return (
    <div className="space-y-3">
      <MemberFields of={of} />

      {form.enabled && (
        <div className={TWO}>
          {LEVELS.map(({ name, entity }) => (
            <PickField
              key={name}
              of={of}
              name={entity}
              label={`${name} Entity`}
              hint={
                form[entity] &&
                `${name} View Name: ${entities.get(form[entity])?.databaseObject ?? "none"}`
              }
              options={childrenOf(name === "Line" ? (form.headerEntity ?? "") : undefined)}
              fallbackText={entities.get(form[entity] ?? "")?.name}
              emptyText="Choose a header entity that has lines."
            />
          ))}

          {LEVELS.map(({ name, structure }) => (
            <TextField
              key={name}
              of={of}
              name={structure}
              label={`${name} Global Structure`}
              none="For pasted value strings"
              input={{ className: "font-mono text-xs placeholder:font-sans" }}
              onChange={(text) => of.change({ [structure]: text || undefined })}
            />
          ))}
        </div>
      )}
    </div>
  );
}
