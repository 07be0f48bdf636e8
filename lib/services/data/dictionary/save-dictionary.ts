import { sql } from "drizzle-orm";
import { z } from "zod";
import { lineageOf, MOST_LEVELS } from "@/lib/engine/documents/document-types";
import { choiceSchema } from "@/lib/engine/model/common";
import { alwaysCondition } from "@/lib/engine/model/conditions";
import { attributeFields, entityFields, fieldFields } from "@/lib/engine/model/dictionary";
import { PARENT } from "@/lib/engine/model/paths";
import { sameType, type Typed } from "@/lib/engine/model/values";
import type { Named } from "@/lib/engine/model/wording";
import { refuse } from "../../core/result";
import { defineService, type Caller } from "../../core/service";
import { loadDraft } from "../../setup/load-draft";
import { reviseDraft, saving, type Saved } from "../../setup/revise-draft";
import { codedEdit, codedShape, saveCoded } from "../../setup/save-coded";
import { requireOwnRecords } from "../records/objects";
import { requireValuesFit } from "./stored-values";

/** Values that are stored already would no longer fit. */
function keepType(before: Typed | undefined, after: Typed): void {
  if (before && !sameType(before, after))
    refuse(
      "IN_USE",
      "type",
      "The type cannot be changed. Delete this, and add it again with the new type.",
    );
}

const objectInput = z.object(codedShape);

export const saveObject = defineService("administer", objectInput, (caller, input): Saved =>
  saveCoded(caller, {
    kind: "object",
    siblings: loadDraft(caller).setup.objects,
    input: { ...input, seeded: false, fields: [] },
  }),
);

const fieldInput = fieldFields.extend({ ...codedShape, owner: z.string() }).strip();

/** Every record has these, and a file's headings must tell them from its fields. */
const OWN_COLUMNS = ["Key", "Name", "Active"].map((name) => ({ code: name.toUpperCase(), name }));

/** The values of a deleted field stay stored, and a new field must not come by them. */
function storedFields({ db }: Caller, object: string): Named[] {
  return db.all(
    sql`select distinct each.key as code, '' as name from records, json_each(fields) each where object = ${object}`,
  );
}

export const saveField = defineService(
  "administer",
  fieldInput,
  (caller, { owner, ...input }): Saved => {
    const draft = loadDraft(caller);
    const object =
      draft.catalog.objects.get(owner) ?? refuse("NOT_FOUND", "", "This object has been deleted.");

    requireOwnRecords(draft, object);
    keepType(
      object.fields.find(({ code }) => code === input.code),
      input,
    );
    if (input.code) requireValuesFit(caller, owner, { ...input, code: input.code });

    return saveCoded(caller, {
      kind: "field",
      owner,
      siblings: [
        ...OWN_COLUMNS,
        ...object.fields,
        ...(input.code ? [] : storedFields(caller, owner)),
      ],
      input,
    });
  },
);

const entityInput = entityFields
  .pick({ parent: true, databaseObject: true })
  .extend({ ...codedShape, application: choiceSchema("an application") })
  .strip();

export const saveEntity = defineService("administer", entityInput, (caller, input): Saved => {
  const { catalog, setup } = loadDraft(caller);
  const before = catalog.entities.get(input.code ?? "");
  const parent = catalog.entities.get(input.parent ?? "");

  if (before && before.parent !== input.parent)
    refuse("IN_USE", "parent", "The parent of an entity cannot be changed.");
  if (!before && parent && lineageOf(catalog, parent).length >= MOST_LEVELS) {
    refuse(
      "INVALID_VALUE",
      "parent",
      `A document has ${MOST_LEVELS} levels, and ${parent.name} is on the lowest.`,
    );
  }

  // A new entity is previewed as a document type of its own code, so that has to be free too.
  const taken = setup.documentTypes.map(({ code }) => ({ code, name: "" }));

  const edit = codedEdit(caller, {
    kind: "entity",
    siblings: [...setup.entities, ...taken],
    input: { seeded: false, fixedDefaults: false, ...before, ...input, attributes: [] },
  });

  const always = before
    ? []
    : [saving({ kind: "condition", value: alwaysCondition(edit.code) }, undefined)];
  return { code: edit.code, version: reviseDraft(caller, [...always, edit]) };
});

const attributeInput = attributeFields.extend({ ...codedShape, owner: z.string() }).strip();

export const saveAttribute = defineService(
  "administer",
  attributeInput,
  (caller, { owner, ...input }): Saved => {
    const entity =
      loadDraft(caller).catalog.entities.get(owner) ??
      refuse("NOT_FOUND", "", "This entity has been deleted.");
    keepType(entity.attributesByCode.get(input.code ?? ""), input);

    return saveCoded(caller, {
      kind: "attribute",
      owner,
      siblings: [{ code: PARENT, name: "" }, ...entity.attributes],
      input: { ...input, default: input.default ?? undefined },
    });
  },
);
