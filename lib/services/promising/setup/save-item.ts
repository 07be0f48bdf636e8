import { z } from "zod";
import { nameSchema } from "@/lib/engine/model/common";
import { parse, ProblemError, type Problem } from "@/lib/engine/model/problems";
import { claimCode } from "../../core/naming";
import { refuse } from "../../core/result";
import { defineService } from "../../core/service";
import { versionSchema } from "../../core/versions";
import type { Item } from "../../setup/items";
import { describeItem, itemKey, kindOf } from "../../setup/kinds";
import { promisingKinds, type PromisingKind } from "../../setup/kinds/promising";
import { loadDraft, type Draft } from "../../setup/load-draft";
import { withNames, type NamedSetup } from "../../setup/named-setup";
import { ownershipOf, reviseDraft, saving } from "../../setup/revise-draft";

const saveSchema = z.object({
  kind: z.enum(promisingKinds),
  /** The key of the row that is being edited. A new row has none. */
  key: z.string().optional(),
  version: versionSchema.optional(),
  value: z.record(z.string(), z.unknown()),
});

const namedSchema = z.object({
  code: z.string().optional(),
  name: z.string().default("").pipe(nameSchema),
});

/** A row with a name of its own gets its code from that name. */
function codeFor({ items }: Draft, kind: PromisingKind, value: unknown): { code?: string } {
  if (!("name" in kindOf({ kind }).table)) return {};

  const siblings = [...items.values()].flatMap((each) =>
    each.kind === kind && "name" in each.value ? each.value : [],
  );
  return { code: claimCode(parse(namedSchema, value), siblings) };
}

/** The compiler knows warehouses by their keys, which an analyst never sees. */
function withWarehouseNames({ recordName }: NamedSetup, problem: Problem): Problem {
  if (problem.code !== "SOURCING_CYCLE") return problem;

  const inNames = (circle: string): string =>
    circle
      .split(" → ")
      .map((key) => recordName("WAREHOUSE", key) ?? key)
      .join(" → ");
  return { ...problem, text: problem.text.replace(/(?<=circle: ).*(?=\.$)/, inNames) };
}

export const savePromisingItem = defineService(
  "edit",
  saveSchema,
  (caller, { kind, key, version, value: fields }): { key: string } => {
    const draft = loadDraft(caller);

    const { sample } = ownershipOf(draft.items.get(key ?? ""));
    const value = parse(kindOf({ kind }).schema, {
      ...fields,
      ...codeFor(draft, kind, fields),
      sample,
    });
    const item = { kind, value } as Item;

    const newKey = itemKey(item);
    const taken = newKey !== key && draft.items.get(newKey);

    if (taken) {
      const { title } = describeItem(withNames(caller, draft), taken);
      refuse(
        "DUPLICATE_CODE",
        "",
        `The ${kindOf(item).label} ${title} is there already. Change that one.`,
      );
    }

    // A lane is identified by its ends and method, and so on. Changing those deletes the row and adds
    // another.
    const isMoved = key !== undefined && key !== newKey;
    const edits =
      isMoved && version !== undefined
        ? [{ key, version }, saving(item, undefined)]
        : [saving(item, version)];

    try {
      reviseDraft(caller, edits);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      throw new ProblemError(
        error.problems.map((problem) => withWarehouseNames(withNames(caller, draft), problem)),
      );
    }

    return { key: newKey };
  },
);
