"use client";

import { Unlink } from "lucide-react";
import { useState, type ReactNode } from "react";
import { saveLinkAction } from "@/lib/actions/pricing";
import type { CatalogAttribute } from "@/lib/engine/model/pricing/catalog";
import { METHOD_NAMES, ORDER_AMOUNT } from "@/lib/engine/model/pricing/links";
import type { TransactionEntity } from "@/lib/engine/model/pricing/transaction-entities";
import type { LinksScreen, ListedLink } from "@/lib/services/pricing/setup/links-screen";
import type { Binding } from "../../shared/editing/binding";
import { CheckField } from "../../shared/editing/bound-fields";
import { DeleteItemDialog } from "../../shared/editing/delete-dialog";
import { EditorForm } from "../../shared/editing/editor-form";
import { ChoiceField } from "../../shared/editing/picked-fields";
import { RowBadges } from "../../shared/editing/row-badges";
import { formOf } from "../../shared/editing/starting-form";
import { useEditor } from "../../shared/editing/use-editor";
import { useUrl } from "../../shared/session/use-url";
import { EditButton } from "../../shared/session/visitor";
import { Notice } from "../../ui/notice";
import { Panel, Part } from "../../ui/panel";
import { ReadOnly } from "../../ui/read-only";
import { Segmented } from "../../ui/toggles";
import { FunctionField } from "../parts/function-field";
import { LevelRegion } from "./level-region";
import { Checklist, LinkTrial } from "./link-checks";
import { blankLink, LEVEL_NAMES, type LinkForm } from "./link-form";

const METHOD_NOTES: Partial<Record<LinkForm["method"], string>> = {
  userEntered: "It is entered on the order or the line. In Preview it is under Pricing Attributes.",
  custom:
    "The transaction entity’s custom sourcing function gives it, while the profile option Custom Sourced is Yes.",
  runtime: "Its function is called when an accumulated range needs its starting point.",
  engine: "The engine adds up the order’s lines at list price.",
};

function LinkFields({
  of,
  target,
}: {
  of: Binding<LinkForm>;
  target: CatalogAttribute;
}): ReactNode {
  const { form, change } = of;
  const { engine, ...methods } = METHOD_NAMES;
  const isOrderAmount = target.code === ORDER_AMOUNT || form.method === "engine";

  return (
    <div className="flex flex-wrap items-start gap-x-4 gap-y-2">
      <ChoiceField
        of={of}
        name="level"
        label="Level"
        options={LEVEL_NAMES}
        disabled={isOrderAmount}
        className="w-24"
      />

      <ChoiceField
        of={of}
        name="method"
        label="Attribute Mapping Method"
        options={isOrderAmount ? { engine } : methods}
        disabled={isOrderAmount}
        className="w-44"
        onChange={(method) => change({ method, function: undefined })}
      />

      {form.method === "runtime" && (
        <FunctionField of={of} name="function" label="Function" className="w-60" />
      )}

      <div className="mt-5.5 flex gap-4">
        <CheckField of={of} name="lovEnabled" label="LOV Enabled" />
        <CheckField
          of={of}
          name="mappingEnabled"
          label="Attribute Mapping Enabled"
          disabled={form.method !== "mapping"}
        />
        <CheckField of={of} name="useInLimits" label="Use in Limits" />
      </div>
    </div>
  );
}

interface LinkEditorProps {
  screen: Omit<LinksScreen, "catalog">;
  owner: TransactionEntity;
  target: CatalogAttribute;
  link?: ListedLink;
}

export function LinkEditor({ screen, owner, target, link }: LinkEditorProps): ReactNode {
  const url = useUrl();
  const [unlinking, setUnlinking] = useState<ListedLink>();
  const identity = { transactionEntity: owner.code, attribute: target.code };

  const editor = useEditor({
    stored: formOf<LinkForm>(
      blankLink(target.context.type === "qualifier" ? "order" : "line"),
      link,
    ),
    version: link?.version,
    save: (form, version) => saveLinkAction({ ...form, ...identity, version }),
  });

  const { form } = editor;
  const types = owner.requestTypes.filter(({ enabled }) => enabled);
  const type = types.find(({ code }) => code === url.get("request")) ?? types[0];

  const isUsed = screen.used.includes(target.code);
  const facts = {
    requestTypes: types.map(({ code }) => code),
    isUsed,
    mapsOnlyUsed: screen.mapsOnlyUsed,
  };

  return (
    <Panel
      title={link ? target.name : `Link ${target.name} to ${owner.name}`}
      badges={link && <RowBadges seeded={link.seeded} notLive={link.notLive} />}
      actions={
        link?.seeded === false && (
          <EditButton icon={Unlink} onClick={() => setUnlinking(link)}>
            Unlink
          </EditButton>
        )
      }
    >
      <EditorForm
        editor={editor}
        onCancel={() =>
          url.set({ selected: undefined, type: target.context.type, context: target.context.code })
        }
      >
        <LinkFields of={editor} target={target} />
        {METHOD_NOTES[form.method] && <Notice>{METHOD_NOTES[form.method]}</Notice>}
        {!type && (
          <Notice tone="warn">
            {owner.name} has no enabled request type. Enable one under Transaction Entities.
          </Notice>
        )}

        {form.method === "mapping" && type && (
          <Part title="Mapping rules by request type">
            <ReadOnly when={false}>
              <Segmented
                label="Request Type"
                value={type.code}
                options={Object.fromEntries(
                  types.map(({ code, description }) => [
                    code,
                    description ? `${code}: ${description}` : code,
                  ]),
                )}
                onChange={(request) => url.set({ request })}
              />
            </ReadOnly>

            <div key={type.code} className="grid grid-cols-2 gap-3">
              <LevelRegion level="order" type={type} target={target} editor={editor} />
              <LevelRegion level="line" type={type} target={target} editor={editor} />
            </div>
          </Part>
        )}

        <div className="grid grid-cols-2 items-start gap-6">
          <Checklist
            form={form}
            facts={facts}
            isBuilt={link?.isBuilt === true && !editor.isDirty}
          />
          <ReadOnly when={false}>
            <LinkTrial
              link={{ ...form, ...identity }}
              samples={screen.samples.filter((each) => each.requestType === type?.code)}
              revision={screen.revision}
            />
          </ReadOnly>
        </div>
      </EditorForm>

      {unlinking && (
        <DeleteItemDialog
          name={`the link of ${target.name}`}
          item={unlinking}
          consequence={
            isUsed
              ? "Active setup uses this attribute. Without the link it has no value, so that setup will stop applying."
              : "Its mapping rules go with it."
          }
          onClose={() => setUnlinking(undefined)}
        />
      )}
    </Panel>
  );
}
