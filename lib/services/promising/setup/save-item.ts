import { z } from "zod";
import { nameSchema } from "@/lib/engine/model/common";
import { parse, ProblemError, type Problem } from "@/lib/engine/model/problems";
import { promisingSchema } from "@/lib/engine/model/promising";
import { claimCode } from "../../core/naming";
import { refuse } from "../../core/result";
import { defineService } from "../../core/service";
import { versionSchema } from "../../core/versions";
import { describeItem, KIND_NAMES } from "../../setup/describe-item";
import {
  itemKey,
  PROMISING_KINDS,
  promisingKinds,
  type PromisingItem,
  type PromisingKind,
} from "../../setup/items";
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
function codeFor({ setup }: Draft, kind: PromisingKind, value: unknown): { code?: string } {
  if (kind !== "atpRule" && kind !== "calendar" && kind !== "resource" && kind !== "supplier")
    return {};
  return { code: claimCode(parse(namedSchema, value), setup.promising[PROMISING_KINDS[kind]]) };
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
    const rowSchema: z.ZodType = promisingSchema.shape[PROMISING_KINDS[kind]].unwrap().element;

    const { sample } = ownershipOf(draft.items.get(key ?? ""));
    const value = parse(rowSchema, { ...fields, ...codeFor(draft, kind, fields), sample });
    const item = { kind, value } as PromisingItem;

    const newKey = itemKey(item);
    const taken = newKey !== key && draft.items.get(newKey);

    if (taken) {
      const { title } = describeItem(withNames(caller, draft), taken);
      refuse(
        "DUPLICATE_CODE",
        "",
        `The ${KIND_NAMES[kind]} ${title} is there already. Change that one.`,
      );
    }

    // A row is known by what it is for, so one that is now for something else is a new row.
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
