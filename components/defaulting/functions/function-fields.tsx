"use client";

import dynamic from "next/dynamic";
import { Fragment, useMemo, type ReactNode } from "react";
import type { CustomFunction } from "@/lib/engine/model/functions";
import { describePath } from "@/lib/engine/model/wording";
import type { SequenceRow } from "@/lib/services/data/sequences/queries";
import { useEntity, useWords } from "../../shared/catalog/catalog-context";
import { entityOptions } from "../../shared/catalog/entity-picker";
import { joinPath, recordHolders } from "../../shared/catalog/paths";
import { BoundField } from "../../shared/editing/bound-fields";
import { NameFields } from "../../shared/editing/name-fields";
import { PickField } from "../../shared/editing/picked-fields";
import type { Editor } from "../../shared/editing/use-editor";
import { Chips } from "../../ui/chips";
import { Picker } from "../../ui/picker";
import { completionsFor, IN_SCOPE } from "./completions";

const CodeEditor = dynamic(() => import("../../ui/code-editor"), {
  ssr: false,
  loading: () => <div className="h-44 rounded-md border bg-subtle" />,
});

export type FunctionForm = Omit<CustomFunction, "code" | "seeded" | "sample" | "standsFor"> & {
  entity: string;
};

interface FunctionFieldsProps {
  editor: Editor<FunctionForm>;
  sequences: SequenceRow[];
  /** Differs for each function, so that Undo in the editor never crosses from one to another. */
  subject: string;
  seeded?: boolean;
}

export function FunctionFields({
  editor,
  sequences,
  subject,
  seeded = false,
}: FunctionFieldsProps): ReactNode {
  const words = useWords();
  const { catalog } = words;
  const { form, change } = editor;
  const entity = useEntity(form.entity);

  const completions = useMemo(
    () => completionsFor(catalog, form.reads, sequences),
    [catalog, form.reads, sequences],
  );

  const unread = recordHolders(catalog, entity)
    .flatMap((holder) =>
      holder.fields.map((field) => ({ ...joinPath(holder, field), group: holder.entity.name })),
    )
    .filter(({ value }) => !form.reads.includes(value));

  return (
    <>
      <NameFields editor={editor} disabled={seeded} />

      <div className="grid gap-3 @2xl:grid-cols-[1fr_2fr]">
        <PickField
          of={editor}
          name="entity"
          label="Entity"
          options={entityOptions(words)}
          hint="Any entity that has what it reads can use it."
          disabled={seeded}
        />

        <BoundField of={editor} name="reads" label="Reads">
          <div className="space-y-1.5">
            {!seeded && (
              <Picker
                value={undefined}
                options={unread}
                placeholder="Add an attribute"
                onChange={(read) => change({ reads: [...form.reads, read] })}
              />
            )}
            {seeded && form.reads.length === 0 && (
              <p className="py-1.5 text-muted">No attributes</p>
            )}

            <Chips
              labels={form.reads.map(
                (read) => `${describePath(catalog, entity, read)}: record.${read}`,
              )}
              onRemove={
                seeded ? undefined : (index) => change({ reads: form.reads.toSpliced(index, 1) })
              }
            />
          </div>
        </BoundField>
      </div>

      <div>
        <BoundField
          of={editor}
          name="body"
          label="Body"
          hint="JavaScript. Return the value, or nothing to let the next source decide. Ctrl-Space suggests."
        >
          <CodeEditor
            key={subject}
            label="Body"
            value={form.body}
            readOnly={seeded}
            completions={completions}
            onChange={(body) => change({ body })}
          />
        </BoundField>

        <details className="mt-1 text-xs">
          <summary className="w-fit py-1 text-muted">What a function can use</summary>
          <dl className="mt-1 grid grid-cols-[auto_1fr] gap-x-4 gap-y-1">
            {Object.entries(IN_SCOPE).map(([name, meaning]) => (
              <Fragment key={name}>
                <dt className="font-mono">{name}</dt>
                <dd className="text-muted">{meaning}</dd>
              </Fragment>
            ))}
          </dl>
        </details>
      </div>
    </>
  );
}
