"use client";

import type { ReactNode } from "react";
import { saveFunctionAction } from "@/lib/actions/defaulting";
import type { FunctionsScreen } from "@/lib/services/defaulting/functions";
import { useWords } from "../../shared/catalog/catalog-context";
import { MasterDetail } from "../../shared/editing/master-detail";
import { useNamedEditor } from "../../shared/editing/use-named-editor";
import { useSelection } from "../../shared/editing/use-selection";
import { useTabs } from "../../shared/session/use-tabs";
import { useMay } from "../../shared/session/visitor";
import { Page } from "../../shell/page";
import { FunctionFields, type FunctionForm } from "./function-fields";
import { Sequences } from "./sequences";
import { TestRun } from "./test-run";

type Screen = Omit<FunctionsScreen, "catalog">;

function FunctionList({ functions, sequences }: Screen): ReactNode {
  const [firstEntity = ""] = useWords().catalog.entities.keys();
  const rows = functions.map((each) => ({ ...each, entity: each.entity ?? firstEntity }));
  const mayEdit = useMay();
  const selection = useSelection(rows, (each) => each.code);
  const { row, subject } = selection;

  const editor = useNamedEditor<FunctionForm>(selection, {
    blank: { name: "", description: "", entity: firstEntity, reads: [], body: "" },
    save: saveFunctionAction,
  });

  return (
    <MasterDetail
      title="Functions"
      noun="function"
      rows={rows}
      selection={selection}
      summaryOf={(each) => each.description}
      seededNote="A seeded function can be run or copied, but not edited."
      editor={editor}
      unusedNote="No rule uses it yet. Give a rule a source of the type Function."
    >
      {" "}
      <FunctionFields
        editor={editor}
        sequences={sequences}
        subject={subject}
        seeded={row?.seeded}
      />
      {mayEdit && <TestRun key={subject} form={editor.form} />}
    </MasterDetail>
  );
}

export function FunctionsView(screen: Screen): ReactNode {
  const [view, tabs] = useTabs({ functions: "Functions", sequences: "Sequences" }, "functions");

  return (
    <Page title="Functions" toolbar={tabs}>
      {view === "sequences" ? (
        <Sequences sequences={screen.sequences} />
      ) : (
        <FunctionList {...screen} />
      )}
    </Page>
  );
}
