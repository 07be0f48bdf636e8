"use client";

import type { ReactNode } from "react";
import { saveQualifierGroupAction } from "@/lib/actions/pricing";
import type { QualifierGroup } from "@/lib/engine/model/pricing/qualifiers";
import type { ModifiersScreen } from "@/lib/services/pricing/setup/queries";
import { EditorForm } from "../../shared/editing/editor-form";
import { MasterDetail } from "../../shared/editing/master-detail";
import { NameFields } from "../../shared/editing/name-fields";
import { useNamedEditor } from "../../shared/editing/use-named-editor";
import { useSelection } from "../../shared/editing/use-selection";
import { WhereUsed } from "../../shared/editing/uses-list";
import { Part } from "../../ui/panel";
import { QualifiersEditor } from "../parts/qualifiers-editor";

type GroupForm = Omit<QualifierGroup, "code" | "sample">;

const BLANK: GroupForm = {
  name: "",
  description: "",
  qualifiers: [{ group: 1, attribute: "", operator: "=" }],
};
const formOf = ({ name, description, qualifiers }: GroupForm): GroupForm => ({
  name,
  description,
  qualifiers,
});

export function QualifierGroups({
  qualifierGroups,
}: Pick<ModifiersScreen, "qualifierGroups">): ReactNode {
  const selection = useSelection(qualifierGroups, (each) => each.code);
  const editor = useNamedEditor<GroupForm>(selection, {
    blank: BLANK,
    formOf,
    save: saveQualifierGroupAction,
  });

  return (
    <MasterDetail
      title="Groups"
      noun="qualifier group"
      rows={qualifierGroups}
      selection={selection}
      summaryOf={(each) => each.sentence}
    >
      <EditorForm editor={editor} onCancel={() => selection.settle()}>
        <NameFields editor={editor} />

        <Part
          title="Qualifiers"
          hint="A change here reaches every list, line and modifier that uses the group."
        >
          <QualifiersEditor
            qualifiers={editor.form.qualifiers}
            errorAt={editor.errorAt}
            onChange={(qualifiers) => editor.change({ qualifiers })}
          />
        </Part>

        {selection.row && <WhereUsed uses={selection.row.uses}>Nothing uses it yet.</WhereUsed>}
      </EditorForm>
    </MasterDetail>
  );
}
