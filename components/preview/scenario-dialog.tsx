"use client";

import { useState, type ReactNode } from "react";
import { saveScenarioAction } from "@/lib/actions/changes";
import { describeTarget } from "@/lib/engine/documents/wording";
import { matchesSearch } from "@/lib/engine/model/search";
import { countWording } from "@/lib/engine/model/wording";
import type { Watched } from "@/lib/services/changes/scenarios/save-scenario";
import type { PreviewRequest } from "@/lib/services/evaluation/preview/request";
import type { Preview } from "@/lib/services/evaluation/preview/run-preview";
import { useWords, type ClientWords } from "../shared/catalog/catalog-context";
import { BoundError } from "../shared/editing/bound-fields";
import { EditorDialog } from "../shared/editing/editor-form";
import { NameFields } from "../shared/editing/name-fields";
import { useEditor } from "../shared/editing/use-editor";
import { SearchInput } from "../ui/input";
import { Part } from "../ui/panel";
import { Checkbox } from "../ui/toggles";
import { partsOf } from "./preview-notices";

interface Choice {
  label: string;
  watched: Watched;
  /** Whether the last edit moved it, which makes it the likely point of the test. */
  hasMoved?: boolean;
}

function choicesOf({ catalog }: ClientWords, preview: Preview): Choice[] {
  const total: Choice[] = preview.totals
    ? [{ label: "Total before freight", watched: { target: {}, measure: "total" } }]
    : [];

  const ofParts = partsOf(preview).flatMap(
    ({ entity, target, fields, price, promise }): Choice[] => {
      const labelOf = (name: string | undefined): string =>
        [describeTarget(target), name].filter(Boolean).join(" › ");

      return [
        ...(price
          ? [
              {
                label: labelOf(`Selling Price: ${price.sellingPrice ?? "none"}`),
                watched: { target, measure: "sellingPrice" as const },
              },
            ]
          : []),
        ...(promise
          ? [{ label: labelOf("Ship Date"), watched: { target, measure: "shipDate" as const } }]
          : []),
        ...fields
          .filter(({ originKind }) => originKind !== "entered")
          .map(({ attribute, text, was }) => ({
            label: labelOf(
              `${catalog.entities.get(entity)?.attributesByCode.get(attribute)?.name}: ${text || "empty"}`,
            ),
            watched: { target, measure: "attribute" as const, attribute },
            hasMoved: was !== undefined,
          })),
      ];
    },
  );

  return [...total, ...ofParts];
}

interface SaveScenarioDialogProps {
  request: PreviewRequest;
  preview: Preview;
  onClose: () => void;
}

export function SaveScenarioDialog({
  request,
  preview,
  onClose,
}: SaveScenarioDialogProps): ReactNode {
  const choices = choicesOf(useWords(), preview);
  const [search, setSearch] = useState("");

  const editor = useEditor({
    stored: {
      name: "",
      description: "",
      watched: choices.filter(({ hasMoved }) => hasMoved).map(({ watched }) => watched),
    },
    save: (form) => saveScenarioAction({ ...request, ...form }),
    savedText: "Saved as a scenario.",
    onSaved: onClose,
  });

  const { watched } = editor.form;
  const without = (choice: Choice): Watched[] =>
    watched.filter((each) => JSON.stringify(each) !== JSON.stringify(choice.watched));

  return (
    <EditorDialog
      editor={editor}
      shape="wide"
      title="Save as a scenario"
      description="It keeps this document, its day and its edits. Generate then stops if a value that matters would change."
      onClose={onClose}
    >
      <NameFields editor={editor} />

      <Part
        title="Values that matter"
        hint={`${countWording(watched.length, "value")} chosen. A ship date also moves with stock.`}
      >
        <SearchInput label="Search values" value={search} onChange={setSearch} />
        <BoundError of={editor} name="watched" />

        <div className="max-h-64 overflow-y-auto rounded-md border px-3 py-1">
          {choices
            .filter(({ label }) => matchesSearch(search, label))
            .map((choice) => (
              <Checkbox
                key={JSON.stringify(choice.watched)}
                label={choice.label}
                checked={without(choice).length < watched.length}
                onChange={(checked) =>
                  editor.change({
                    watched: checked ? [...watched, choice.watched] : without(choice),
                  })
                }
              />
            ))}
        </div>
      </Part>
    </EditorDialog>
  );
}
