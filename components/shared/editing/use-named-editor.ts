import type { Result } from "@/lib/services/core/result";
import type { Saved } from "@/lib/services/setup/revise-draft";
import { startingForm, type Blank } from "./starting-form";
import { useEditor, type Editor } from "./use-editor";
import type { Selection } from "./use-selection";

interface NamedEditorOptions<Form> {
  blank: Blank<Form>;
  save: (input: Form & { code?: string; version?: number }) => Promise<Result<Saved>>;
}

/** The editor beside a list of named rows: of the selected one, of a copy, or of a new one. */
export function useNamedEditor<Form extends { name: string }>(
  { row, original, subject, settle }: Selection<Form & { code: string; version: number }>,
  { blank, save }: NamedEditorOptions<Form>,
): Editor<Form> {
  return useEditor({
    subject,
    stored: startingForm<Form>(blank, { row, original }),
    version: row?.version,
    save: (form, version) => save({ ...form, code: row?.code, version }),
    onSaved: (saved) => settle(saved.code),
  });
}
