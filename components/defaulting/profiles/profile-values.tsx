"use client";

import type { ReactNode } from "react";
import {
  LEVEL_OBJECTS,
  type Profile,
  type ProfileLevel,
  type ProfileValue,
} from "@/lib/engine/model/profiles";
import type { Typed } from "@/lib/engine/model/values";
import { useWords } from "../../shared/catalog/catalog-context";
import { partOf, type Binding } from "../../shared/editing/binding";
import {
  ChoiceField,
  CodeField,
  RecordField,
  TypedField,
} from "../../shared/editing/picked-fields";
import { RowsField } from "../../shared/editing/rows-field";
import { Part } from "../../ui/panel";

export type ProfileForm = Omit<Profile, "code" | "seeded" | "sample">;

const LEVELS: Record<ProfileLevel, string> = {
  site: "Site",
  application: "Application",
  responsibility: "Responsibility",
  user: "User",
};

export function blankValue(level: ProfileLevel): ProfileValue {
  return { level, value: null, sample: false };
}

function HolderField({ of }: { of: Binding<ProfileValue> }): ReactNode {
  const { applications } = useWords();
  const { level } = of.form;
  const field = { of, name: "for", label: "For" } as const;

  if (level === "site") return <CodeField {...field} items={[]} none="Everyone" disabled />;
  if (level === "application") return <CodeField {...field} items={applications} />;
  return <RecordField {...field} object={LEVEL_OBJECTS[level]} />;
}

function ValueFields({ row, typed }: { row: Binding<ProfileValue>; typed: Typed }): ReactNode {
  const needsObject = typed.type === "reference" && !typed.object;

  // A value that an analyst has changed is theirs, and no longer the sample company's.
  const of: typeof row = { ...row, change: (fields) => row.change({ ...fields, sample: false }) };

  return (
    <div className="grid grid-cols-[8.5rem_1fr_1fr] items-start gap-2">
      <ChoiceField
        of={of}
        name="level"
        label="Level"
        options={LEVELS}
        onChange={(level) => of.change({ level, for: undefined })}
      />
      <HolderField of={of} />
      <TypedField
        of={of}
        name="value"
        label="Value"
        typed={typed}
        disabled={needsObject}
        none={needsObject ? "Choose an object first" : undefined}
      />
    </div>
  );
}

export function ProfileValues({ of }: { of: Binding<ProfileForm> }): ReactNode {
  const nextLevel = of.form.values.some(({ level }) => level === "site") ? "user" : "site";

  return (
    <Part
      title="Values"
      hint="The user’s value is used if there is one, else the responsibility’s, else the application’s, else the site’s."
    >
      <RowsField of={partOf(of, "values")} noun="value" blank={() => blankValue(nextLevel)}>
        {(row) => <ValueFields row={row} typed={of.form} />}
      </RowsField>
    </Part>
  );
}
