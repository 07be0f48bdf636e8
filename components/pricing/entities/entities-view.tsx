"use client";

import type { ReactNode } from "react";
import { saveTransactionEntityAction } from "@/lib/actions/pricing";
import type {
  RequestType,
  SourceSystem,
  TransactionEntity,
} from "@/lib/engine/model/pricing/transaction-entities";
import type { TransactionEntitiesScreen } from "@/lib/services/pricing/setup/queries";
import { EditorForm } from "../../shared/editing/editor-form";
import { MasterDetail } from "../../shared/editing/master-detail";
import { ItemCodeField, NameFields, type WithCode } from "../../shared/editing/name-fields";
import { RowList } from "../../shared/editing/row-list";
import { useNamedEditor } from "../../shared/editing/use-named-editor";
import { useSelection } from "../../shared/editing/use-selection";
import { Page } from "../../shell/page";
import { Field } from "../../ui/field";
import { Part } from "../../ui/panel";
import { below } from "../parts/attribute-options";
import { FunctionPicker } from "../parts/function-picker";
import { MemberFields, RequestTypeFields } from "./member-fields";

type EntityForm = WithCode & Omit<TransactionEntity, "code" | "seeded">;

const BLANK: EntityForm = { name: "", description: "", sourceSystems: [], requestTypes: [] };
const blankMember = (): SourceSystem & RequestType => ({
  code: "",
  description: "",
  enabled: true,
});

function formOf({
  name,
  description,
  sourceSystems,
  requestTypes,
  customFunction,
}: EntityForm): EntityForm {
  return { name, description, sourceSystems, requestTypes, customFunction };
}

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
    formOf,
    save: saveTransactionEntityAction,
  });
  const { form, change, errorAt } = editor;

  return (
    <Page title="Transaction Entities">
      <MasterDetail
        title="Entities"
        noun="transaction entity"
        rows={transactionEntities}
        selection={selection}
        summaryOf={(each) => each.description}
        seededNote="A seeded transaction entity keeps its name. Its source systems and request types are yours to set."
      >
        <EditorForm editor={editor} onCancel={() => selection.settle()}>
          <NameFields editor={editor} disabled={selection.row?.seeded} />
          <div className="max-w-64">
            <ItemCodeField editor={editor} code={selection.row?.code} />
          </div>

          <Part
            title="Source Systems"
            hint="The applications that keep lists. A request sees only the lists of those that are enabled."
          >
            <RowList
              noun="source system"
              rows={form.sourceSystems}
              blank={blankMember}
              onChange={(sourceSystems) => change({ sourceSystems })}
            >
              {(system, changeSystem, index) => (
                <MemberFields
                  form={system}
                  change={changeSystem}
                  hideLabel={index > 0}
                  errorAt={below(errorAt, `sourceSystems[${index}]`)}
                />
              )}
            </RowList>
          </Part>

          <Part
            title="Request Types"
            hint="The kinds of transaction that ask for a price. A code is unique across all transaction entities."
          >
            <RowList<RequestType>
              noun="request type"
              framed
              rows={form.requestTypes}
              blank={blankMember}
              onChange={(requestTypes) => change({ requestTypes })}
            >
              {(type, changeType, index) => (
                <RequestTypeFields
                  form={type}
                  change={changeType}
                  errorAt={below(errorAt, `requestTypes[${index}]`)}
                />
              )}
            </RowList>
          </Part>

          <Field
            label="Custom Sourcing Function"
            error={errorAt("customFunction")}
            hint="Gives all custom-sourced attributes, while the profile option Custom Sourced is Yes."
            className="max-w-md"
          >
            <FunctionPicker
              value={form.customFunction}
              onChange={(customFunction) => change({ customFunction })}
              onClear={() => change({ customFunction: undefined })}
            />
          </Field>
        </EditorForm>
      </MasterDetail>
    </Page>
  );
}
