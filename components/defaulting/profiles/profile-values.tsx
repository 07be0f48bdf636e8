"use client";

import type { ReactNode } from "react";
import {
  LEVEL_OBJECTS,
  type Profile,
  type ProfileLevel,
  type ProfileValue,
} from "@/lib/engine/model/profiles";
import { useWords } from "../../shared/catalog/catalog-context";
import { RecordPicker } from "../../shared/catalog/record-picker";
import { ValueInput } from "../../shared/catalog/value-input";
import { RowList } from "../../shared/editing/row-list";
import type { Editor } from "../../shared/editing/use-editor";
import { Field } from "../../ui/field";
import { Part } from "../../ui/panel";
import { Choice, optionsOf, Picker } from "../../ui/picker";
import { withRowChanged } from "../../ui/rows";

export type ProfileForm = Pick<Profile, "name" | "description" | "type" | "object" | "values">;

const LEVELS: Record<ProfileLevel, string> = {
  site: "Site",
  application: "Application",
  responsibility: "Responsibility",
  user: "User",
};

export function blankValue(level: ProfileLevel): ProfileValue {
  return { level, value: null, sample: false };
}

function HolderPicker({
  entry,
  onChange,
}: {
  entry: ProfileValue;
  onChange: (holder?: string) => void;
}): ReactNode {
  const { applications } = useWords();

  if (entry.level === "site")
    return (
      <Picker disabled value={undefined} options={[]} placeholder="Everyone" onChange={onChange} />
    );
  if (entry.level === "application")
    return <Picker value={entry.for} options={optionsOf(applications)} onChange={onChange} />;

  return (
    <RecordPicker
      object={LEVEL_OBJECTS[entry.level]}
      value={entry.for ?? null}
      onChange={(key) => onChange(key ?? undefined)}
    />
  );
}

export function ProfileValues({
  editor: { form, change, errorAt },
}: {
  editor: Editor<ProfileForm>;
}): ReactNode {
  const { values } = form;
  const needsObject = form.type === "reference" && !form.object;

  // A value that an analyst has changed is theirs, and no longer the sample company's.
  const changeRow = (index: number, fields: Partial<ProfileValue>): void =>
    change({ values: withRowChanged(values, index, { ...fields, sample: false }) });

  return (
    <Part title="Values" hint="The first found wins: user, responsibility, application, site.">
      <RowList
        noun="value"
        rows={values}
        blank={() => blankValue(values.some(({ level }) => level === "site") ? "user" : "site")}
        onChange={(rows) => change({ values: rows })}
      >
        {(entry, _, index) => (
          <div className="grid grid-cols-[8.5rem_1fr_1fr] items-start gap-2">
            <Field label="Level" hideLabel={index > 0} error={errorAt(`values[${index}].level`)}>
              <Choice
                value={entry.level}
                options={LEVELS}
                onChange={(level) => changeRow(index, { level, for: undefined })}
              />
            </Field>

            <Field label="For" hideLabel={index > 0} error={errorAt(`values[${index}].for`)}>
              <HolderPicker
                entry={entry}
                onChange={(holder) => changeRow(index, { for: holder })}
              />
            </Field>

            <Field label="Value" hideLabel={index > 0} error={errorAt(`values[${index}].value`)}>
              <ValueInput
                typed={form}
                value={entry.value}
                disabled={needsObject}
                placeholder={needsObject ? "Choose an object first" : undefined}
                onChange={(value) => changeRow(index, { value })}
              />
            </Field>
          </div>
        )}
      </RowList>
    </Part>
  );
}
