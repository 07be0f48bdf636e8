import { dependencySchema } from "@/lib/engine/model/dependencies";
import { refuse } from "../core/result";
import { defineService } from "../core/service";
import { versionSchema } from "../core/versions";
import { findItem } from "../draft/items";
import { loadDraft } from "../draft/load-draft";
import { ownershipOf, reviseDraft, saving } from "../draft/revise-draft";

const inputSchema = dependencySchema
  .omit({ seeded: true, sample: true, addition: true })
  .extend({ version: versionSchema.optional() })
  .strip();

/** Adds a pair, or changes the switch or the proviso of one that is listed. */
export const saveDependency = defineService(
  "edit",
  inputSchema,
  (caller, { version, ...input }): { version: number } => {
    const { entity, trigger, dependent } = input;
    const existing = findItem(loadDraft(caller).items, "dependency", entity, trigger, dependent);

    if (existing && version === undefined) {
      const remedy = existing.value.enabled
        ? "and is enabled"
        : "but disabled. Switch it on in the table";
      refuse("DUPLICATE_DEPENDENCY", "dependent", `This pair is already listed, ${remedy}.`);
    }

    const value = {
      ...input,
      ...ownershipOf(existing),
      addition: existing?.value.addition ?? false,
    };
    return { version: reviseDraft(caller, [saving({ kind: "dependency", value }, version)]) };
  },
);
