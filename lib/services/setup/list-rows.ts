import type { Caller } from "../core/service";
import { differences } from "./differences";
import type { Item, ItemKind, ItemOf } from "./items";
import { describeItem, itemKey, type ItemDescription } from "./kinds";
import { loadDraft, withVersion, type Versioned } from "./load-draft";
import type { NamedSetup } from "./named-setup";
import { usesOf } from "./uses";

/** A row of the draft with what a screen shows beside it. */
export type Listed<Row> = Versioned<Row> & {
  key: string;
  sentence: string;
  /** Whether it is new or changed since the live release. */
  notLive: boolean;
  uses: ItemDescription[];
};

export function listRows<Kind extends ItemKind, Row extends ItemOf<Kind>["value"]>(
  caller: Caller,
  named: NamedSetup,
  kind: Kind,
  rows: Row[],
  owner?: string,
  /** Finding them means going through the whole draft. */
  { withUses = true } = {},
): Listed<Row>[] {
  const draft = loadDraft(caller);
  const changed = new Set(differences(caller).map(({ key }) => key));

  return rows.map((value) => {
    const item = { kind, owner, value } as Item;
    const key = itemKey(item);

    return {
      ...withVersion(draft, key, value),
      key,
      sentence: describeItem(named, item).detail,
      notLive: changed.has(key),
      uses: withUses ? usesOf(named, key) : [],
    };
  });
}
