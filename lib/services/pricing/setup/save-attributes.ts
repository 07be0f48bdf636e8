import { z } from "zod";
import type { Pricing } from "@/lib/engine/model/pricing";
import {
  pricingAttributeFields,
  pricingContextFields,
  valueSetFields,
} from "@/lib/engine/model/pricing/contexts";
import { transactionEntityFields } from "@/lib/engine/model/pricing/transaction-entities";
import { refuse } from "../../core/result";
import { defineService, type Caller } from "../../core/service";
import { findItem } from "../../setup/items";
import { loadDraft } from "../../setup/load-draft";
import type { Saved } from "../../setup/revise-draft";
import { codedShape, saveCoded, type CodedInput } from "../../setup/save-coded";

/** Without its source system a list would silently stop pricing. Disabling one says that is meant. */
function requireSourceSystems(
  { priceLists, modifierLists, transactionEntities }: Pricing,
  after: CodedInput<"transactionEntity">,
): void {
  const before = transactionEntities.find(({ code }) => code === after.code);
  if (!before || !after.requestTypes.some(({ enabled }) => enabled)) return;

  const has = (entity: typeof after, system: string): boolean =>
    entity.sourceSystems.some(({ code }) => code === system);
  const list = [...priceLists, ...modifierLists].find(
    ({ sourceSystem }) => has(before, sourceSystem) && !has(after, sourceSystem),
  );

  if (list)
    refuse(
      "IN_USE",
      "",
      `${list.name} belongs to the source system ${list.sourceSystem}. Move its lists, or disable it instead.`,
    );
}

export const saveTransactionEntity = defineService(
  "edit",
  transactionEntityFields.extend(codedShape).strip(),
  (caller, input): Saved => {
    const { pricing } = loadDraft(caller).setup;

    requireSourceSystems(pricing, input);
    return saveCoded(caller, {
      kind: "transactionEntity",
      siblings: pricing.transactionEntities,
      input,
    });
  },
);

const contextSchema = pricingContextFields.omit({ attributes: true }).extend(codedShape).strip();

export const saveContext = defineService("edit", contextSchema, (caller, input): Saved =>
  saveCoded(caller, {
    kind: "context",
    siblings: loadDraft(caller).setup.pricing.contexts,
    input: { ...input, attributes: [] },
  }),
);

/** Price list lines are not compiled with the draft, so a change that would spoil them is stopped here. */
function requireNoLines(caller: Caller, attributes: string[], field: string): void {
  const { book, lines } = loadDraft(caller).pricing;
  const list = [...book.priceLists.values()].find(({ code }) =>
    lines.partsUsed(code).attributes.some((each) => attributes.includes(each)),
  );

  if (list)
    refuse("IN_USE", field, `Lines of ${list.name} hold values of this type, so it cannot change.`);
}

const attributeSchema = pricingAttributeFields
  .extend({ ...codedShape, context: z.string() })
  .strip();

export const savePricingAttribute = defineService(
  "edit",
  attributeSchema,
  (caller, { context, ...input }): Saved => {
    const { setup, items } = loadDraft(caller);
    const owner =
      setup.pricing.contexts.find(({ code }) => code === context) ??
      refuse("NOT_FOUND", "", "This context has been deleted.");
    const before = findItem(items, "pricingAttribute", context, input.code ?? "")?.value;

    if (before && before.type !== input.type)
      requireNoLines(caller, [`${context}.${before.code}`], "type");
    return saveCoded(caller, {
      kind: "pricingAttribute",
      owner: context,
      siblings: owner.attributes,
      input,
    });
  },
);

export const saveValueSet = defineService(
  "edit",
  valueSetFields.extend(codedShape).strip(),
  (caller, input): Saved =>
    saveCoded(caller, {
      kind: "valueSet",
      siblings: loadDraft(caller).setup.pricing.valueSets,
      input,
    }),
);
