"use client";

import { useMemo, type ReactNode } from "react";
import { toast } from "sonner";
import { countWording, describePath } from "@/lib/engine/model/wording";
import { useEntity, useWords } from "../../shared/catalog/catalog-context";
import { entityOptions } from "../../shared/catalog/entity-picker";
import { TypeFields } from "../../shared/catalog/type-fields";
import { NameFields } from "../../shared/editing/name-fields";
import { RowList } from "../../shared/editing/row-list";
import type { Editor } from "../../shared/editing/use-editor";
import { Field } from "../../ui/field";
import { Part } from "../../ui/panel";
import { Picker } from "../../ui/picker";
import { testableOptions } from "../conditions/test-fields";
import { withKeys, type TableForm } from "./table-form";

/** What a lookup table is looked up by, and what it gives. */
export function TableFields({ editor }: { editor: Editor<TableForm> }): ReactNode {
  const words = useWords();
  const { form, change, errorAt } = editor;

  const entity = useEntity(form.entity);
  const options = useMemo(() => testableOptions(words.catalog, entity), [words.catalog, entity]);

  function changeKeys(keys: string[]): void {
    const changed = withKeys(form, keys);
    const gone = form.rows.length - changed.rows.length;

    change(changed);
    if (gone > 0)
      toast.warning(
        `${countWording(gone, "row")} named that key, and went with it. To undo this, discard your edits.`,
        { duration: 15_000, closeButton: true },
      );
  }

  return (
    <>
      <NameFields editor={editor} />

      <div className="grid grid-cols-3 gap-3">
        <Field label="Entity" error={errorAt("entity")}>
          <Picker
            value={form.entity}
            options={entityOptions(words)}
            onChange={(code) => change({ entity: code })}
          />
        </Field>
        <TypeFields
          label="Gives"
          typed={form}
          errorAt={errorAt}
          onChange={(typed) =>
            change({ ...typed, rows: form.rows.map((row) => ({ ...row, value: null })) })
          }
        />
      </div>

      <Part
        title="Keys"
        hint="The row that names the most keys wins. Of two that name as many, the one that names an earlier key."
      >
        <RowList
          noun="key"
          rows={form.keys.map((path) => ({ path }))}
          blank={() => ({ path: "" })}
          error={errorAt("keys")}
          onChange={(keys) => changeKeys(keys.map(({ path }) => path))}
        >
          {({ path }, changeKey, index) => (
            <Field label="Attribute" hideLabel={index > 0} error={errorAt(`keys[${index}]`)}>
              <Picker
                value={path}
                options={options}
                fallbackText={describePath(words.catalog, entity, path)}
                onChange={(next) => changeKey({ path: next })}
              />
            </Field>
          )}
        </RowList>
      </Part>
    </>
  );
}
