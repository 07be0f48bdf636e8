"use client";

import { useState, type ReactNode } from "react";
import { TYPE_NAMES } from "@/lib/engine/model/type-names";
import type { Proposal } from "@/lib/services/imports/propose-field";
import type { ColumnMatch } from "@/lib/services/imports/table-view";
import { Field, TWO } from "../../../ui/field";
import { TextInput } from "../../../ui/input";
import { Choice, optionsOf, Picker } from "../../../ui/picker";
import { ChoiceDialog } from "./choice-dialog";
import { forgetting } from "./column-choices";
import type { ImportSession } from "./use-import";

/** What a column that matches nothing would become, in the dictionary's words. */
export function fieldNoun({ report }: ImportSession): string {
  return report?.kind?.owners?.[0]?.of === "entity" ? "attribute" : "field";
}

export function NewFieldDialog({
  match,
  proposal,
  session,
  onClose,
}: {
  match: ColumnMatch;
  proposal: Proposal;
  session: ImportSession;
  onClose: () => void;
}): ReactNode {
  const { options, report, kinds, change } = session;
  const [field, setField] = useState(proposal);
  const update = (changed: Partial<Proposal>): void => setField({ ...field, ...changed });

  const owners = report?.kind?.owners ?? [];
  const known = kinds.filter(({ group }) => group === "Records").map(({ name }) => name);
  const objects = [...new Set([field.object, ...known])].map((name) => ({
    value: name,
    label: name,
  }));

  return (
    <ChoiceDialog
      title={`New ${fieldNoun(session)} for ${match.heading}`}
      description="It is added to the draft’s dictionary when you import the file."
      action="Add"
      onDone={() =>
        change({
          ...forgetting(options, match),
          newFields: { ...options.newFields, [match.letter]: field },
        })
      }
      onClose={onClose}
    >
      <Field label="Name">
        <TextInput required value={field.name} onChange={(name) => update({ name })} />
      </Field>

      <div className={TWO}>
        <Field label="Type" hint={match.example && `For example ${match.example}`}>
          <Choice value={field.type} options={TYPE_NAMES} onChange={(type) => update({ type })} />
        </Field>

        {field.type === "reference" && (
          <Field label="Object" hint="Type a name that is not listed to add that object too.">
            <Picker
              value={field.object}
              options={objects}
              allowsOther
              onChange={(object) => update({ object })}
            />
          </Field>
        )}
      </div>

      {owners.length > 1 && (
        <Field label="Belongs to">
          <Picker
            value={field.owner}
            options={optionsOf(owners)}
            onChange={(owner) => update({ owner })}
          />
        </Field>
      )}
    </ChoiceDialog>
  );
}

export function NewObjectDialog({
  fileName,
  onDone,
  onClose,
}: {
  fileName: string;
  onDone: (name: string) => void;
  onClose: () => void;
}): ReactNode {
  const [name, setName] = useState(fileName.replace(/\.\w+$/, ""));

  return (
    <ChoiceDialog
      title="New object"
      description="Each row becomes one of its records. It is added to the draft’s dictionary when you import the file."
      action="Add"
      onDone={() => onDone(name.trim())}
      onClose={onClose}
    >
      <Field label="Name" hint="What one row is, such as Store.">
        <TextInput required value={name} onChange={setName} />
      </Field>
    </ChoiceDialog>
  );
}
