import { z } from "zod";
import { reachable } from "@/lib/engine/model/collections";
import { PRICING_PROFILES } from "@/lib/engine/model/pricing";
import { countWording } from "@/lib/engine/model/wording";
import { refuse } from "../../core/result";
import type { Caller } from "../../core/service";
import { differences, type Difference } from "../../setup/differences";
import { keyOf, type Item, type ItemChanges } from "../../setup/items";
import { describeItem, itemKey, kindOf } from "../../setup/kinds";
import { loadDraft, type Draft } from "../../setup/load-draft";
import { loadLive, type LiveSetup } from "../../setup/load-live";
import { withNames } from "../../setup/named-setup";
import { usersOf } from "../../setup/uses";
import { authorsOf } from "./authors";
import { keysNeededBy } from "./needs";

/** Everything, all of pricing or of promising, one entity, or one attribute of an entity. `by` and `keys` narrow it. */
export const scopeSchema = z.object({
  pricing: z.boolean().optional(),
  promising: z.boolean().optional(),
  entity: z.string().optional(),
  attribute: z.string().optional(),
  /** Only what this person touched last. */
  by: z.string().optional(),
  /** Only the changes that are ticked. */
  keys: z.array(z.string()).optional(),
});

export type Scope = z.output<typeof scopeSchema>;

/** A change outside the scope that has to go live with it. */
interface TakenAlong extends Difference {
  /** What uses it in the live release, outside the scope, and so changes too. */
  alsoAffects: string[];
}

export interface Plan {
  draft: Draft;
  live: LiveSetup;
  scopeName: string;
  changes: Difference[];
  takenAlong: TakenAlong[];
  leftInDraft: Difference[];
  items: ItemChanges;
}

const PROFILE_CODES: string[] = Object.values(PRICING_PROFILES);

/** The entity and attribute that an item belongs to. A dependency belongs to its dependent. */
function ownerOf(item: Item): Scope {
  switch (item.kind) {
    case "entity":
      return { entity: item.value.code };
    case "attribute":
      return { entity: item.owner, attribute: item.value.code };
    case "rule":
      return item.value;
    case "dependency":
      return { entity: item.value.entity, attribute: item.value.dependent };
    case "condition":
      return { entity: item.value.entity };
    default:
      return {};
  }
}

function isInPart(scope: Scope, item: Item): boolean {
  if (scope.pricing)
    return (
      kindOf(item).area === "pricing" ||
      (item.kind === "profile" && PROFILE_CODES.includes(item.value.code))
    );
  if (scope.promising) return kindOf(item).area === "promising";
  if (scope.entity === undefined) return true;

  const { entity, attribute } = ownerOf(item);
  return (
    entity === scope.entity && (scope.attribute === undefined || attribute === scope.attribute)
  );
}

function namePart({ catalog }: Draft, { pricing, promising, entity, attribute }: Scope): string {
  if (pricing) return "Pricing";
  if (promising) return "Availability";
  if (entity === undefined) return "Everything";

  const found = catalog.entities.get(entity);
  const attributeName = attribute && (found?.attributesByCode.get(attribute)?.name ?? attribute);
  return [found?.name ?? entity, attributeName].filter(Boolean).join(" › ");
}

function nameScope(draft: Draft, scope: Scope): string {
  if (scope.keys) return countWording(scope.keys.length, "chosen change");
  return scope.by === undefined
    ? namePart(draft, scope)
    : `${namePart(draft, scope)} by ${scope.by}`;
}

function scopeTest(
  { db }: Caller,
  scope: Scope,
  all: Difference[],
): (key: string, item: Item) => boolean {
  const authors = scope.by === undefined ? undefined : authorsOf(db, all);
  const ticked = scope.keys && new Set(scope.keys);

  return (key, item) =>
    isInPart(scope, item) &&
    (!authors || authors.get(key) === scope.by) &&
    (ticked?.has(key) ?? true);
}

/** What generating a scope would publish, and what it would leave. */
export function planGeneration(caller: Caller, scope: Scope): Plan {
  const draft = loadDraft(caller);
  const live = loadLive(caller);
  const named = withNames(caller, live);

  const all = differences(caller);
  const isInScope = scopeTest(caller, scope, all);

  const own = [...new Map([...live.items, ...draft.items])].flatMap(([key, item]) =>
    isInScope(key, item) ? key : [],
  );
  const switchProfile = keyOf(
    "profile",
    draft.catalog.entities.get(scope.entity ?? "")?.enabledBy ?? "",
  );
  const isWhole = all.every(({ key, item }) => isInScope(key, item));
  const needed = isWhole ? new Set() : keysNeededBy([...own, switchProfile], draft, live, all);

  function affectedBy(key: string): string[] {
    const reached = reachable(key, (each) => usersOf(live, each).map(itemKey));
    const rules = [...reached.keys()]
      .flatMap((each) => live.items.get(each) ?? [])
      .filter(
        (item) =>
          !["function", "lookupTable", "condition"].includes(item.kind) &&
          !isInScope(itemKey(item), item),
      );

    const switched = live.setup.entities.filter(
      ({ code, enabledBy = "" }) => keyOf("profile", enabledBy) === key && code !== scope.entity,
    );

    const titles = rules.map((rule) => describeItem(named, rule).title);
    return [...new Set([...titles, ...switched.map(({ name }) => name)])];
  }

  const plan: Plan = {
    draft,
    live,
    scopeName: nameScope(draft, scope),
    changes: [],
    takenAlong: [],
    leftInDraft: [],
    items: new Map(),
  };

  for (const change of all) {
    const inScope = isInScope(change.key, change.item);

    if (inScope) plan.changes.push(change);
    else if (needed.has(change.key))
      plan.takenAlong.push({ ...change, alsoAffects: affectedBy(change.key) });
    else plan.leftInDraft.push(change);

    if (inScope || needed.has(change.key)) plan.items.set(change.key, change.draft);
  }

  return plan;
}

/** A later edit must not slip in unseen, and the changes are differences from one live release. */
export function requireAsReviewed(
  { draft, live, items }: Plan,
  reviewed: { revision?: number; release?: number },
): void {
  const { revision = draft.revision, release = live.release.number } = reviewed;

  if (revision !== draft.revision || release !== live.release.number) {
    refuse(
      "CONFLICT",
      "",
      "The draft or the live release changed after you opened this page. Review the changes again.",
    );
  }
  if (items.size === 0)
    refuse("NOTHING_TO_GENERATE", "", "This is already live. There is nothing to generate.");
}
