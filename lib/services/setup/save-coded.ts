import { codeSchema, nameSchema } from "@/lib/engine/model/common";
import type { Named } from "@/lib/engine/model/wording";
import { claimCode } from "../core/naming";
import type { Caller } from "../core/service";
import { versionSchema } from "../core/versions";
import type { Item, ItemKind, ItemValues } from "./items";
import { itemKey } from "./kinds";
import type { PromisingKind } from "./kinds/promising";
import { loadDraft } from "./load-draft";
import { reviseDraft, type Edit, type Saved } from "./revise-draft";

/** What a form for a named item sends beside its fields. A new item has no code or version yet. */
export const codedShape = {
  code: codeSchema.optional(),
  /** For a new item, in place of one made from its name. */
  wantedCode: codeSchema.optional(),
  name: nameSchema,
  version: versionSchema.optional(),
};

export type CodedKind = Exclude<ItemKind, "rule" | "dependency" | "link" | "phase" | PromisingKind>;

export type CodedInput<Kind extends CodedKind> = Omit<ItemValues[Kind], "code"> & {
  code?: string;
  wantedCode?: string;
  name: string;
  version?: number;
};

const OWNERSHIP = ["seeded", "sample"] as const;

interface Saving<Kind extends CodedKind> {
  kind: Kind;
  owner?: string;
  /** The items among which its name and code must be free. */
  siblings: Named[];
  input: CodedInput<Kind>;
}

/** The edit that saves a named item. Only the installer makes seeded items, so it keeps what the row had. */
export function codedEdit<Kind extends CodedKind>(
  caller: Caller,
  { kind, owner, siblings, input }: Saving<Kind>,
): Edit & { code: string } {
  const { version, wantedCode, ...fields } = input;
  const code = claimCode(input, siblings);
  const item = {
    kind,
    ...(owner !== undefined && { owner }),
    value: { ...fields, code },
  } as unknown as Item;

  const key = itemKey(item);
  const existing: object = loadDraft(caller).items.get(key)?.value ?? {};

  for (const flag of OWNERSHIP.filter((each) => each in item.value)) {
    Object.assign(item.value, { [flag]: Reflect.get(existing, flag) === true });
  }

  return { key, version, item, code };
}

export function saveCoded<Kind extends CodedKind>(caller: Caller, saving: Saving<Kind>): Saved {
  const edit = codedEdit(caller, saving);
  return { code: edit.code, version: reviseDraft(caller, [edit]) };
}
