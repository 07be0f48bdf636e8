"use client";

import type { ReactNode } from "react";
import { LEVEL_OBJECTS } from "@/lib/engine/model/profiles";
import type { PreviewScreen } from "@/lib/services/evaluation/preview/queries";
import type { PreviewRequest } from "@/lib/services/evaluation/preview/request";
import type { Preview } from "@/lib/services/evaluation/preview/run-preview";
import { useWords } from "../shared/catalog/catalog-context";
import { RecordPicker } from "../shared/catalog/record-picker";
import { ValueField } from "../shared/catalog/value-field";
import { useUrl } from "../shared/session/use-url";
import { Field } from "../ui/field";
import { Picker } from "../ui/picker";
import { Checkbox, Segmented } from "../ui/toggles";
import { PastPicker } from "./past-picker";

interface PreviewToolbarProps extends Omit<PreviewScreen, "catalog">, Pick<Preview, "past"> {
  request: PreviewRequest;
  /** Only a quote can be a template. */
  isQuote: boolean;
}

export function PreviewToolbar({
  samples,
  documentTypes,
  request,
  past,
  isQuote,
}: PreviewToolbarProps): ReactNode {
  const url = useUrl();
  const { today } = useWords();
  const { start, context } = request;

  const starts = documentTypes.flatMap(({ code, name: group }) => [
    ...samples
      .filter((sample) => sample.type === code)
      .map(({ id, name, description }) => ({
        value: `sample ${id}`,
        label: name,
        hint: description,
        group,
      })),
    { value: `blank ${code}`, label: `Blank ${group.toLowerCase()}`, group },
  ]);

  function chooseStart(value: string): void {
    const [kind = "", id] = value.split(" ");
    const cleared = { sample: undefined, past: undefined, blank: undefined, template: undefined };

    // A past order opens as of its own date.
    url.select({ ...cleared, ...(kind === "past" && { date: undefined }), [kind]: id });
  }

  return (
    <>
      <Field label="Sample" className="w-44 xl:w-52">
        <Picker
          value={Object.entries(start).flat().join(" ")}
          options={starts}
          onChange={chooseStart}
        />
      </Field>

      <Field label="Past order" className="w-36">
        <PastPicker name={past?.name} onChange={(id) => chooseStart(`past ${id}`)} />
      </Field>

      <Segmented
        label="Rules to use"
        value={request.setup}
        options={{ draft: "Draft", live: past?.release ? `Release ${past.release}` : "Live" }}
        onChange={(setup) => url.set({ setup })}
      />

      <ValueField
        label="As of"
        className="w-33"
        holder={{ name: "As of", type: "date" }}
        value={context.today ?? past?.day ?? today}
        onCommit={(date) =>
          url.set({ date: date === null || (date === today && !past) ? undefined : String(date) })
        }
      />

      {(["user", "responsibility"] as const).map((level) => (
        <Field
          key={level}
          label={level === "user" ? "As user" : "Responsibility"}
          className="w-33 xl:w-40"
        >
          <RecordPicker
            object={LEVEL_OBJECTS[level]}
            value={context[level] ?? null}
            placeholder={level === "user" ? "You" : "None"}
            onChange={(key) => url.set({ [level]: key ?? undefined })}
          />
        </Field>
      ))}

      {isQuote && (
        <Checkbox
          label="Quote template"
          checked={request.template}
          onChange={(on) => url.set({ template: on ? 1 : undefined })}
        />
      )}
    </>
  );
}
