"use client";

import { useMemo, type ReactNode } from "react";
import { toast } from "sonner";
import { countWording, describePath } from "@/lib/engine/model/wording";
import { useEntity, useWords } from "../../shared/catalog/catalog-context";
import { entityOptions } from "../../shared/catalog/entity-picker";
import { partOf } from "../../shared/editing/binding";
import { NameFields } from "../../shared/editing/name-fields";
import { PickField } from "../../shared/editing/picked-fields";
import { RowsField } from "../../shared/editing/rows-field";
import { TypeFields } from "../../shared/editing/type-fields";
import type { Editor } from "../../shared/editing/use-editor";
import { Part } from "../../ui/panel";
import { testableOptions } from "../conditions/test-fields";
import { withKeys, type TableForm } from "./table-form";

/** What a lookup table is looked up by, and what it gives. */
export function TableFields({ editor }: { editor: Editor<TableForm> }): ReactNode {
  const words = useWords();
  const { form, change } = editor;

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

  const keyList = { ...partOf(editor, "keys"), replace: changeKeys };

  return (
    <>
      <NameFields editor={editor} />

      <div className="grid grid-cols-3 gap-3">
        <PickField of={editor} name="entity" label="Entity" options={entityOptions(words)} />
        <TypeFields
          of={editor}
          label="Gives"
          onChange={(typed) =>
            change({ ...typed, rows: form.rows.map((row) => ({ ...row, value: null })) })
          }
        />
      </div>

      <Part
        title="Keys"
        hint="If several rows match, the row with the most keys filled in wins. In a tie, the row whose key is further to the left wins."
      >
        <RowsField of={keyList} noun="key" blank={() => ""}>
          {(key, index) => (
            <PickField
              of={keyList}
              name={index}
              label="Attribute"
              hideLabel={key.hideLabel}
              options={options}
              fallbackText={describePath(words.catalog, entity, key.form)}
              onChange={key.replace}
            />
          )}
        </RowsField>
      </Part>
    </>
  );
}
