"use client";

import { useMemo, type ReactNode } from "react";
import { isPathAt, joinPattern, splitPattern } from "@/lib/engine/model/sources/pattern";
import { describePath } from "@/lib/engine/model/wording";
import { Field } from "../../ui/field";
import { TextInput } from "../../ui/input";
import { Picker } from "../../ui/picker";
import { useWords } from "../catalog/catalog-context";
import { pathOptions } from "../catalog/paths";
import { BoundError } from "../editing/bound-fields";
import type { SourceProps } from "./source-props";

/** Attributes in a row, with room for text before, between and after them. */
export function PatternSource({ of, entity, target }: SourceProps<"pattern">): ReactNode {
  const { catalog } = useWords();
  const parts = splitPattern(of.form.pattern);
  const setParts = (next: string[]): void => of.change({ pattern: joinPattern(next) });

  const options = useMemo(
    () => pathOptions(catalog, entity, ({ attribute }) => attribute !== target),
    [catalog, entity, target],
  );

  return (
    <div className="space-y-1">
      <div className="flex flex-wrap items-end gap-1.5">
        {parts.map((part, index) =>
          isPathAt(index) ? (
            <Field key={index} label={`Attribute ${(index + 1) / 2}`} className="max-w-52">
              <Picker
                value={part}
                options={options}
                fallbackText={describePath(catalog, entity, part)}
                onChange={(path) => setParts(parts.with(index, path))}
                onClear={() =>
                  setParts(parts.toSpliced(index - 1, 3, `${parts[index - 1]}${parts[index + 1]}`))
                }
              />
            </Field>
          ) : (
            <Field key={index} label={`Text ${index / 2 + 1}`} className="w-18">
              <TextInput
                value={part}
                onChange={(text) => setParts(parts.with(index, text.replace(/[{}]/g, "")))}
              />
            </Field>
          ),
        )}

        <Field label="Add an attribute" hideLabel>
          <Picker
            value={undefined}
            options={options}
            placeholder="Add an attribute"
            onChange={(path) => setParts([...parts, path, ""])}
          />
        </Field>
      </div>

      <p className="text-xs text-muted">
        A record, such as a customer, appears as its key. If any of the attributes is empty, so is
        the result.
      </p>
      <BoundError of={of} name="pattern" />
    </div>
  );
}
