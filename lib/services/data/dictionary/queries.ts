import type { Attribute, DataObject, Entity, Field } from "@/lib/engine/model/dictionary";
import { defineQuery } from "../../core/service";
import { catalogView, chosenEntity, type CatalogView } from "../../setup/catalog-view";
import { listRows, type Listed } from "../../setup/list-rows";
import { loadDraft } from "../../setup/load-draft";
import { withNames } from "../../setup/named-setup";
import { chosenObject, recordObjects } from "../records/objects";

export interface DictionaryScreen {
  catalog: CatalogView;
  objects: Listed<DataObject>[];
  entities: Listed<Entity>[];
  /** Those of the object that is selected. */
  fields: Listed<Field>[];
  /** Those of the entity that is selected. */
  attributes: Listed<Attribute>[];
  object: string;
  entity: string;
}

export const getDictionaryScreen = defineQuery(
  (caller, selected: string | undefined): DictionaryScreen => {
    const draft = loadDraft(caller);
    const named = withNames(caller, draft);

    const objects = recordObjects(draft);
    const object = chosenObject(draft, selected);
    const { code } = chosenEntity(draft, selected);
    const attributes = draft.setup.entities.find((each) => each.code === code)?.attributes ?? [];

    const rows = listRows(caller, named, "attribute", attributes, code);

    return {
      object: object.code,
      entity: code,
      objects: listRows(caller, named, "object", objects),
      entities: listRows(caller, named, "entity", draft.setup.entities),
      fields: listRows(caller, named, "field", object.fields, object.code),
      attributes: rows,
      catalog: catalogView(caller, named, { rows }),
    };
  },
);
