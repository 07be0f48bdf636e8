"use client";

import { useMutation } from "@tanstack/react-query";
import { Play } from "lucide-react";
import { useState, type ReactNode } from "react";
import { testFunctionAction } from "@/lib/actions/defaulting";
import { own } from "@/lib/engine/model/data";
import type { Values } from "@/lib/engine/model/values";
import { byName, tryPath } from "@/lib/engine/model/wording";
import { useEntity, useWords } from "../../shared/catalog/catalog-context";
import { ValueField } from "../../shared/catalog/value-field";
import { valueOf } from "../../shared/editing/attempt";
import { LogLines } from "../../shared/trace/verdict";
import { Button } from "../../ui/button";
import { Field } from "../../ui/field";
import { Notice } from "../../ui/notice";
import { Part } from "../../ui/panel";
import { optionsOf, Picker } from "../../ui/picker";
import type { FunctionForm } from "./function-fields";

/** Runs the function as it stands in the editor, on values that are given here. */
export function TestRun({ form }: { form: FunctionForm }): ReactNode {
  const words = useWords();
  const entity = useEntity(form.entity);
  const [values, setValues] = useState<Values>({});
  const [today, setToday] = useState(words.today);
  const [attribute, setAttribute] = useState<string>();

  const request = {
    entity: form.entity,
    reads: form.reads,
    body: form.body,
    attribute,
    today,
    values: Object.fromEntries(form.reads.map((read) => [read, own(values, read) ?? null])),
  };

  const run = useMutation({
    mutationFn: (sent: typeof request) => valueOf(() => testFunctionAction(sent)),
    networkMode: "always",
  });

  // The result is hidden once the body or the values differ from those that were run.
  const isCurrent = JSON.stringify(run.variables) === JSON.stringify(request);
  const error = isCurrent ? (run.error?.message ?? run.data?.error) : undefined;

  return (
    <Part
      title="Test run"
      hint="Runs the body as it is above, saved or not. No sequence number is used up."
    >
      <div className="grid grid-cols-2 items-start gap-3 @2xl:grid-cols-4">
        {form.reads.map((read) => {
          const path = tryPath(words.catalog, entity, read);

          return (
            path && (
              <ValueField
                key={read}
                label={path.names.join(" › ")}
                holder={path.attribute}
                value={own(values, read) ?? null}
                input={{ placeholder: "Empty" }}
                onCommit={(value) => setValues({ ...values, [read]: value })}
              />
            )
          );
        })}

        <ValueField
          label="Today"
          holder={{ name: "Today", type: "date" }}
          value={today}
          onCommit={(day) => setToday(String(day ?? words.today))}
        />

        {/\battribute\b/.test(form.body) && (
          <Field label="Attribute being defaulted">
            <Picker
              value={attribute}
              options={optionsOf(entity.attributes.toSorted(byName))}
              onChange={setAttribute}
            />
          </Field>
        )}
      </div>

      <Button icon={Play} busy={run.isPending} onClick={() => run.mutate(request)}>
        Run
      </Button>

      {error && <Notice tone="bad">{error}</Notice>}

      {isCurrent && run.data && !error && (
        <Notice tone="good">
          Returned{" "}
          {run.data.returned ? (
            <code className="font-mono">{run.data.returned}</code>
          ) : (
            "nothing, so the next source would be tried."
          )}
        </Notice>
      )}

      {isCurrent && <LogLines log={run.data?.log} />}
    </Part>
  );
}
