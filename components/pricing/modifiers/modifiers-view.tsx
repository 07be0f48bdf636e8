"use client";

import { Percent } from "lucide-react";
import type { ReactNode } from "react";
import { saveModifierListAction } from "@/lib/actions/pricing";
import type { ModifierList } from "@/lib/engine/model/pricing/modifiers";
import { countWording } from "@/lib/engine/model/wording";
import type { ModifiersScreen } from "@/lib/services/pricing/setup/queries";
import { useWords } from "../../shared/catalog/catalog-context";
import { MasterDetail } from "../../shared/editing/master-detail";
import { RecordField } from "../../shared/editing/picked-fields";
import { useNamedEditor } from "../../shared/editing/use-named-editor";
import { useSelection } from "../../shared/editing/use-selection";
import { FileButtons } from "../../shared/file-buttons";
import { useTabs } from "../../shared/session/use-tabs";
import { Page } from "../../shell/page";
import { Notice } from "../../ui/notice";
import { blankList, Folded, ListFields } from "../parts/list-fields";
import { ModifiersTable } from "./modifiers-table";
import { Phases } from "./phases";
import { QualifierGroups } from "./qualifier-groups";

type ModifierListForm = Omit<ModifierList, "code" | "sample" | "lines">;

function ModifierLists({ lists, modifiers }: ModifiersScreen): ReactNode {
  const { sourceSystem } = useWords().pricing;
  const selection = useSelection(lists, (each) => each.code, lists[0], { loads: true });
  const { row, original } = selection;

  const editor = useNamedEditor<ModifierListForm>(selection, {
    blank: { ...blankList(sourceSystem), currency: undefined },
    save: (input) => saveModifierListAction({ ...input, copyOf: original?.code }),
  });

  return (
    <MasterDetail
      title="Lists"
      noun="modifier list"
      empty={{
        icon: Percent,
        hint: "A modifier list holds discounts, surcharges and freight charges, and says who gets them.",
      }}
      rows={lists}
      selection={selection}
      summaryOf={({ count, active, description }) =>
        [countWording(count, "modifier"), !active && "not active", description]
          .filter(Boolean)
          .join(" · ")
      }
      consequence="Its modifiers go with it. To keep it for later, make it inactive instead."
      below={
        row &&
        row.code === modifiers.list && (
          <ModifiersTable key={row.code} list={row} modifiers={modifiers} />
        )
      }
      editor={editor}
    >
      {original && (
        <Notice>
          The copy will start with all the modifiers of {original.name}. While both lists are
          active, both apply.
        </Notice>
      )}

      <Folded
        key={selection.subject}
        isOpen={!row || editor.isDirty}
        summary={row?.sentence ?? "Its modifiers can be added once it is saved."}
      >
        <ListFields editor={editor}>
          <RecordField
            of={editor}
            name="currency"
            label="Currency"
            object="CURRENCY"
            none="Any"
            hint="Choose a currency if the list’s modifiers give amounts, and not only percents."
            className="col-span-2"
          />
        </ListFields>
      </Folded>
    </MasterDetail>
  );
}

const VIEWS = { lists: ModifierLists, groups: QualifierGroups, phases: Phases };

export function ModifiersView({
  fileKind,
  ...screen
}: ModifiersScreen & { fileKind?: string }): ReactNode {
  const [view, tabs] = useTabs(
    { lists: "Modifier Lists", groups: "Qualifier Groups", phases: "Phases" },
    "lists",
  );
  const View = VIEWS[view];

  return (
    <Page
      title="Modifiers"
      toolbar={
        <>
          {tabs}
          {fileKind && view === "lists" && (
            <div className="ml-auto flex gap-2">
              <FileButtons kind={fileKind} noun="modifiers" />
            </div>
          )}
        </>
      }
    >
      <View {...screen} />
    </Page>
  );
}
