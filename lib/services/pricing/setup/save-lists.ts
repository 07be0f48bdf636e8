import { z } from "zod";
import { formulaFields } from "@/lib/engine/model/pricing/formulas";
import {
  modifierFields,
  modifierListFields,
  phaseSchema,
} from "@/lib/engine/model/pricing/modifiers";
import { priceListFields } from "@/lib/engine/model/pricing/price-lists";
import { qualifierGroupFields } from "@/lib/engine/model/pricing/qualifiers";
import { refuse } from "../../core/result";
import { defineService } from "../../core/service";
import { versionSchema } from "../../core/versions";
import { findItem } from "../../setup/items";
import { loadDraft } from "../../setup/load-draft";
import { copyLines } from "../../setup/price-lines/write-lines";
import { reviseDraft, saving, type Saved } from "../../setup/revise-draft";
import { codedEdit, codedShape, saveCoded } from "../../setup/save-coded";

/** `copyOf` names the list whose lines a new one starts with. */
const listShape = { ...codedShape, copyOf: z.string().optional() };

const priceListSchema = priceListFields.omit({ lines: true }).extend(listShape).strip();

export const savePriceList = defineService(
  "edit",
  priceListSchema,
  (caller, { copyOf, ...input }): Saved => {
    const siblings = loadDraft(caller).setup.pricing.priceLists;
    const saved = saveCoded(caller, {
      kind: "priceList",
      siblings,
      input: { ...input, lines: [] },
    });

    if (copyOf !== undefined && input.code === undefined)
      copyLines(caller.db, copyOf, saved.code, saved.version);
    return saved;
  },
);

const modifierListSchema = modifierListFields.omit({ lines: true }).extend(listShape).strip();

export const saveModifierList = defineService(
  "edit",
  modifierListSchema,
  (caller, { copyOf, ...input }): Saved => {
    const siblings = loadDraft(caller).setup.pricing.modifierLists;
    const list = codedEdit(caller, {
      kind: "modifierList",
      siblings,
      input: { ...input, lines: [] },
    });

    const originals =
      input.code === undefined ? siblings.find(({ code }) => code === copyOf)?.lines : undefined;
    const copies =
      originals?.map((value) => saving({ kind: "modifier", owner: list.code, value }, undefined)) ??
      [];

    return { code: list.code, version: reviseDraft(caller, [...copies, list]) };
  },
);

const modifierSchema = modifierFields.extend({ ...codedShape, list: z.string() }).strip();

export const saveModifier = defineService(
  "edit",
  modifierSchema,
  (caller, { list, ...input }): Saved => {
    const owner = loadDraft(caller).setup.pricing.modifierLists.find(({ code }) => code === list);
    if (!owner) refuse("NOT_FOUND", "", "This modifier list has been deleted.");

    return saveCoded(caller, { kind: "modifier", owner: list, siblings: owner.lines, input });
  },
);

const groupSchema = qualifierGroupFields
  .extend({
    ...codedShape,
    qualifiers: qualifierGroupFields.shape.qualifiers
      .unwrap()
      .min(1, "Add at least one qualifier."),
  })
  .strip();

export const saveQualifierGroup = defineService("edit", groupSchema, (caller, input): Saved =>
  saveCoded(caller, {
    kind: "qualifierGroup",
    siblings: loadDraft(caller).setup.pricing.qualifierGroups,
    input,
  }),
);

export const saveFormula = defineService(
  "edit",
  formulaFields.extend(codedShape).strip(),
  (caller, input): Saved =>
    saveCoded(caller, {
      kind: "formula",
      siblings: loadDraft(caller).setup.pricing.formulas,
      input,
    }),
);

const phaseInputSchema = phaseSchema.extend({ version: versionSchema.optional() }).strip();

export const savePhase = defineService(
  "edit",
  phaseInputSchema,
  (caller, { version, ...value }): { version: number } => {
    const taken =
      version === undefined && findItem(loadDraft(caller).items, "phase", String(value.sequence));
    if (taken)
      refuse("DUPLICATE_CODE", "sequence", `${taken.value.name} has this sequence. Use another.`);

    return { version: reviseDraft(caller, [saving({ kind: "phase", value }, version)]) };
  },
);
