"use client";

import type { ReactNode } from "react";
import { saveFunctionAction } from "@/app/functions/actions";
import type { FunctionsScreen } from "@/lib/services/functions/queries";
import { useWords } from "../catalog/catalog-context";
import { EditorForm } from "../editing/editor-form";
import { MasterDetail } from "../editing/master-detail";
import { copyName } from "../editing/name-fields";
import { useEditor } from "../editing/use-editor";
import { useSelection } from "../editing/use-selection";
import { WhereUsed } from "../editing/uses-list";
import { Page } from "../shell/page";
import { useUrl } from "../shell/use-url";
import { Segmented } from "../ui/toggles";
import { FunctionFields, type FunctionForm } from "./function-fields";
import { Sequences } from "./sequences";
import { TestRun } from "./test-run";

type Screen = Omit<FunctionsScreen, "catalog">;

const BLANK = { name: "", description: "", reads: [], body: "", entity: undefined };

function FunctionList({ functions, sequences }: Screen): ReactNode {
  const [firstEntity = ""] = useWords().catalog.entities.keys();
  const selection = useSelection(functions, (each) => each.code);
  const { row, original, subject } = selection;
  const { name, description, reads, body, entity = firstEntity } = row ?? original ?? BLANK;

  const stored: FunctionForm = {
    name: original ? copyName(original) : name,
    description,
    entity,
    reads,
    body,
  };

  const editor = useEditor({
    subject,
    stored,
    version: row?.version,
    save: (form, version) => saveFunctionAction({ ...form, code: row?.code, version }),
    onSaved: (saved) => selection.settle(saved.code),
  });

  return (
    <MasterDetail
      title="Functions"
      noun="function"
      rows={functions}
      selection={selection}
      summaryOf={(each) => each.description}
      seededNote="A seeded function can be run or copied, but not edited."
    >
      <EditorForm editor={editor} onCancel={() => selection.settle()}>
        <FunctionFields
          editor={editor}
          sequences={sequences}
          subject={subject}
          seeded={row?.seeded}
        />
        <TestRun key={subject} form={editor.form} />
        {row && (
          <WhereUsed uses={row.uses}>
            No rule uses it yet. Give a rule a source of the type Function.
          </WhereUsed>
        )}
      </EditorForm>
    </MasterDetail>
  );
}

export function FunctionsView(screen: Screen): ReactNode {
  const url = useUrl();
  const view = url.get("view") === "sequences" ? "sequences" : "functions";
  const views = { functions: "Functions", sequences: "Sequences" };

  return (
    <Page
      title="Functions"
      toolbar={
        <Segmented
          label="View"
          value={view}
          options={views}
          onChange={(next) => url.select({ view: next })}
        />
      }
    >
      {view === "sequences" ? (
        <Sequences sequences={screen.sequences} />
      ) : (
        <FunctionList {...screen} />
      )}
    </Page>
  );
}
