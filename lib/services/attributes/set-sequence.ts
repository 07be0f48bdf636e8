import { z } from "zod";
import { rankSchema } from "@/lib/engine/model/common";
import { refuse } from "../core/result";
import { defineService } from "../core/service";
import { versionSchema } from "../core/versions";
import { findItem } from "../draft/items";
import { loadDraft } from "../draft/load-draft";
import { reviseDraft, saving } from "../draft/revise-draft";

const sequenceSchema = z.object({
  entity: z.string(),
  attribute: z.string(),
  sequence: rankSchema,
  version: versionSchema,
});

/** Sets an attribute's Defaulting Sequence, the one thing about it that an analyst edits. */
export const setSequence = defineService(
  "edit",
  sequenceSchema,
  (caller, input): { version: number } => {
    const item = findItem(loadDraft(caller).items, "attribute", input.entity, input.attribute);
    if (!item) refuse("NOT_FOUND", "", "There is no such attribute.");

    const value = { ...item.value, sequence: input.sequence };
    return { version: reviseDraft(caller, [saving({ ...item, value }, input.version)]) };
  },
);
