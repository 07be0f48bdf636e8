"use client";

import type { ReactNode } from "react";
import { saveEntityAction } from "@/lib/actions/data";
import { lineageOf, MOST_LEVELS } from "@/lib/engine/documents/document-types";
import type { Attribute, Entity } from "@/lib/engine/model/dictionary";
import { countWording } from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import type { DictionaryScreen } from "@/lib/services/data/dictionary/queries";
import { useWords } from "../../../shared/catalog/catalog-context";
import { TextField } from "../../../shared/editing/bound-fields";
import { MasterDetail } from "../../../shared/editing/master-detail";
import { CodeField } from "../../../shared/editing/picked-fields";
import { useNamedEditor } from "../../../shared/editing/use-named-editor";
import { useSelection } from "../../../shared/editing/use-selection";
import { TWO } from "../../../ui/field";
import { Link } from "../../../ui/link";
import { EntityAttributeDialog } from "./attribute-dialog";
import { MembersTable } from "./members-table";

/** The server keeps what is left out here as it was. */
type EntityForm = Omit<Entity, "code" | "seeded" | "attributes" | "fixedDefaults" | "enabledBy">;

export function DictionaryEntities({
  entities,
  entity,
  attributes,
}: Omit<DictionaryScreen, "catalog">): ReactNode {
  const { catalog, applications } = useWords();
  const selection = useSelection(
    entities,
    (each) => each.code,
    entities.find(({ code }) => code === entity),
    { loads: true },
  );
  const { row } = selection;

  const editor = useNamedEditor<EntityForm>(selection, {
    blank: {
      name: "",
      application: catalog.entities.get("HEADER")?.application,
      parent: undefined,
      databaseObject: undefined,
    },
    save: (form) => saveEntityAction({ ...form, application: form.application ?? "" }),
  });

  const parents = entities.filter(
    (each) =>
      each.code === row?.parent ||
      (!each.fixedDefaults && lineageOf(catalog, each).length < MOST_LEVELS),
  );

  const rulesLink = ({ code, name, defaultable }: Attribute): ReactNode =>
    defaultable ? (
      <Link
        href={hrefOf("/rules", { entity, attribute: code })}
        aria-label={`Rules for ${name}`}
        className="link"
      >
        Rules
      </Link>
    ) : (
      <span className="text-muted">None</span>
    );

  const members = row && (
    <MembersTable
      title="Attributes"
      noun="attribute"
      members={attributes}
      remarkOn={rulesLink}
      dialog={(opened, close) => <EntityAttributeDialog {...opened} entity={row} onClose={close} />}
    />
  );

  return (
    <MasterDetail
      title="Entities"
      noun="entity"
      rows={entities}
      selection={selection}
      canCopy={false}
      summaryOf={(each) => countWording(each.attributes.length, "attribute")}
      seededNote="A seeded entity can be renamed, and given more attributes."
      consequence="It leaves the draft now with its attributes, and the live release when you next generate."
      below={members}
      editor={editor}
    >
      {" "}
      <div className={TWO}>
        <TextField
          of={editor}
          name="name"
          label="Name"
          hint="Something that gets defaults, such as Service Contract."
        />
        <CodeField
          of={editor}
          name="application"
          label="Application"
          items={applications}
          disabled={row?.seeded}
        />
        <CodeField
          of={editor}
          name="parent"
          label="Parent"
          items={parents}
          none="None"
          disabled={!editor.isNew}
          hint="Its rules can read the parent’s attributes."
        />
        <TextField of={editor} name="databaseObject" label="E-Business Suite View" none="None" />
      </div>
    </MasterDetail>
  );
}
