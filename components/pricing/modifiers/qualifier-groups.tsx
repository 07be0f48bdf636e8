"use client";

import type { ReactNode } from "react";
import { saveQualifierGroupAction } from "@/lib/actions/pricing";
import type { QualifierGroup } from "@/lib/engine/model/pricing/qualifiers";
import type { ModifiersScreen } from "@/lib/services/pricing/setup/queries";
import { MasterDetail } from "../../shared/editing/master-detail";
import { NameFields } from "../../shared/editing/name-fields";
import type { Blank } from "../../shared/editing/starting-form";
import { useNamedEditor } from "../../shared/editing/use-named-editor";
import { useSelection } from "../../shared/editing/use-selection";
import { Part } from "../../ui/panel";
import { QualifiersEditor } from "../parts/qualifiers-editor";

type GroupForm = Omit<QualifierGroup, "code" | "sample">;

const BLANK: Blank<GroupForm> = {
  name: "",
  description: "",
  qualifiers: [{ group: 1, attribute: "", operator: "=" }],
};

export function QualifierGroups({
  qualifierGroups,
}: Pick<ModifiersScreen, "qualifierGroups">): ReactNode {
  const selection = useSelection(qualifierGroups, (each) => each.code);
  const editor = useNamedEditor<GroupForm>(selection, {
    blank: BLANK,
    save: saveQualifierGroupAction,
  });

  return (
    <MasterDetail
      title="Groups"
      noun="qualifier group"
      rows={qualifierGroups}
      selection={selection}
      summaryOf={(each) => each.sentence}
      editor={editor}
      unusedNote="Nothing uses it yet."
    >
      {" "}
      <NameFields editor={editor} />
      <Part
        title="Qualifiers"
        hint="A change here reaches every list, line and modifier that uses the group."
      >
        <QualifiersEditor of={editor} />
      </Part>
    </MasterDetail>
  );
}
