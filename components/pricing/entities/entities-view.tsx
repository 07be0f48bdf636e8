"use client";

import type { ReactNode } from "react";
import { saveTransactionEntityAction } from "@/lib/actions/pricing";
import type {
  SourceSystem,
  TransactionEntity,
} from "@/lib/engine/model/pricing/transaction-entities";
import type { TransactionEntitiesScreen } from "@/lib/services/pricing/setup/queries";
import { partOf } from "../../shared/editing/binding";
import { MasterDetail } from "../../shared/editing/master-detail";
import { ItemCodeField, NameFields, type WithCode } from "../../shared/editing/name-fields";
import { RowsField } from "../../shared/editing/rows-field";
import type { Blank } from "../../shared/editing/starting-form";
import { useNamedEditor } from "../../shared/editing/use-named-editor";
import { useSelection } from "../../shared/editing/use-selection";
import { Page } from "../../shell/page";
import { Part } from "../../ui/panel";
import { FunctionField } from "../parts/function-field";
import { MemberFields, RequestTypeFields } from "./member-fields";

type EntityForm = WithCode & Omit<TransactionEntity, "code" | "seeded">;

const BLANK: Blank<EntityForm> = {
  name: "",
  wantedCode: undefined,
  description: "",
  sourceSystems: [],
  requestTypes: [],
  customFunction: undefined,
};
const blankMember = (): SourceSystem => ({ code: "", description: "", enabled: true });

export function EntitiesView({ transactionEntities }: TransactionEntitiesScreen): ReactNode {
  const inUse = transactionEntities.find(({ requestTypes }) =>
    requestTypes.some(({ enabled }) => enabled),
  );
  const selection = useSelection(
    transactionEntities,
    (each) => each.code,
    inUse ?? transactionEntities[0],
  );

  const editor = useNamedEditor<EntityForm>(selection, {
    blank: BLANK,
    save: saveTransactionEntityAction,
  });

  return (
    <Page title="Transaction Entities">
      <MasterDetail
        title="Entities"
        noun="transaction entity"
        rows={transactionEntities}
        selection={selection}
        summaryOf={(each) => each.description}
        seededNote="A seeded transaction entity keeps its name. Its source systems and request types are yours to set."
        editor={editor}
      >
        {" "}
        <NameFields editor={editor} disabled={selection.row?.seeded} />
        <div className="max-w-64">
          <ItemCodeField of={editor} code={selection.row?.code} />
        </div>
        <Part
          title="Source Systems"
          hint="The applications that own price lists and modifiers. A request sees only the lists of enabled source systems."
        >
          <RowsField of={partOf(editor, "sourceSystems")} noun="source system" blank={blankMember}>
            {(system) => <MemberFields of={system} />}
          </RowsField>
        </Part>
        <Part
          title="Request Types"
          hint="The kinds of transaction that ask for a price. A code is unique across all transaction entities."
        >
          <RowsField
            of={partOf(editor, "requestTypes")}
            noun="request type"
            blank={blankMember}
            framed
          >
            {(type) => <RequestTypeFields of={type} />}
          </RowsField>
        </Part>
        <FunctionField
          of={editor}
          name="customFunction"
          label="Custom Sourcing Function"
          none="None"
          hint="Gives all custom-sourced attributes, while the profile option Custom Sourced is Yes."
          className="max-w-md"
        />
      </MasterDetail>
    </Page>
  );
}
