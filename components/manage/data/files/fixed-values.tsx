"use client";

import { X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, IconButton } from "../../../ui/button";
import { Field } from "../../../ui/field";
import { TextInput } from "../../../ui/input";
import { Picker } from "../../../ui/picker";
import { without } from "./column-choices";
import type { ImportSession } from "./use-import";

/** One value for a column in all rows. */
export function FixedValue({
  name,
  session: { options, change },
  onRemove,
}: {
  name: string;
  session: ImportSession;
  onRemove?: () => void;
}): ReactNode {
  const given = options.set?.[name];
  const [text, setText] = useState(given ?? "");

  return (
    <form
      aria-label={`One ${name}`}
      className="flex items-end gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        change({ set: { ...options.set, [name]: text } });
      }}
    >
      <Field label={`${name} for all rows`} className="max-w-80 flex-1">
        <TextInput required value={text} onChange={setText} />
      </Field>
      {text !== given && <Button type="submit">Use</Button>}
      {onRemove && <IconButton label={`Remove the one ${name}`} icon={X} onClick={onRemove} />}
    </form>
  );
}

/** The columns that have one value for all rows, and a way to add any other that the file lacks. */
export function FixedValues({
  lacking,
  session,
}: {
  lacking: string[];
  session: ImportSession;
}): ReactNode {
  const { options, change } = session;
  const [added, setAdded] = useState<string[]>([]);

  const names = [...new Set([...Object.keys(options.set ?? {}), ...added])];
  const others = lacking.filter((name) => !names.includes(name));

  function remove(name: string): void {
    setAdded(added.filter((each) => each !== name));
    if (options.set?.[name] !== undefined) change({ set: without(options.set, name) });
  }

  return (
    <div className="space-y-3 border-t p-4 empty:hidden">
      {names.map((name) => (
        <FixedValue key={name} name={name} session={session} onRemove={() => remove(name)} />
      ))}

      {others.length > 0 && (
        <Field label="One value for all rows">
          <Picker
            value={undefined}
            options={others.map((name) => ({ value: name, label: name }))}
            placeholder="Choose a column that the file lacks"
            onChange={(name) => setAdded([...added, name])}
          />
        </Field>
      )}
    </div>
  );
}
