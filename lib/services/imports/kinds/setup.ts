import { joinKeys, repeats } from "@/lib/engine/model/collections";
import { ALWAYS, alwaysCondition } from "@/lib/engine/model/conditions";
import type { PriceList } from "@/lib/engine/model/pricing/price-lists";
import { parse, ProblemError, Report, valueAtPath } from "@/lib/engine/model/problems";
import { byPrecedence, type Rule } from "@/lib/engine/model/rules";
import { setupSchema, type Setup } from "@/lib/engine/model/setup";
import { compileBook } from "@/lib/engine/pricing/compile/book";
import { checkPriceLine } from "@/lib/engine/pricing/compile/check-lists";
import { isSamePriceLine } from "../../core/same-amounts";
import type { Caller } from "../../core/service";
import { listAt, listHolding, pathOfItem } from "../../setup/item-paths";
import type { Item } from "../../setup/items";
import { ALL_KINDS, kindOf, membersOf, wholeOf } from "../../setup/kinds";
import { loadDraft } from "../../setup/load-draft";
import type { NamedSetup } from "../../setup/named-setup";
import { ownershipOf } from "../../setup/revise-draft";
import { seedSetup } from "../../setup/seed-setup";
import { entriesOfSetup, inStableOrder, itemsOf } from "../../setup/setup-items";
import type { Kind } from "../kind";
import { mergeLines, storedLinesOf } from "../merge-lines";
import type { ImportPlanner } from "../planner";
import { Revision } from "../revision";
import { rulePlace } from "../rules/rules-sheet";

/** The whole draft, in an order that does not depend on how it was edited. */
function wholeSetup(caller: Caller): Setup {
  const setup = inStableOrder(loadDraft(caller).setup);

  // A rule's id may be random, so rules go by what they are for.
  const placeOf = ({ entity, attribute }: Rule): string => `${entity} ${attribute}`;
  const rules = setup.rules.toSorted(
    (a, b) => placeOf(a).localeCompare(placeOf(b), "en") || byPrecedence(a, b),
  );

  const priceLists = setup.pricing.priceLists.map((each) => ({
    ...each,
    lines: storedLinesOf(caller.db, [each.code]).map(({ id, list, ...line }) => line),
  }));

  // Parsing puts each object's keys in the order of its schema.
  return setupSchema.parse({
    ...setup,
    rules,
    pricing: { ...setup.pricing, priceLists },
  });
}

export function exportSetup(caller: Caller): string {
  return `${JSON.stringify(wholeSetup(caller), null, 2)}\n`;
}

const NESTED_LISTS = {
  ...Object.fromEntries(
    ALL_KINDS.flatMap((kind) => (kind.members ? [[listHolding(kind), kind.members]] : [])),
  ),
  lookupTables: "rows",
};

/** Where an item of the file leaves out its own list, such as its lines, gives it the draft's. */
function keepNestedLists(planner: ImportPlanner, setup: Setup): void {
  let draft: Setup | undefined;

  for (const [path, nested] of Object.entries(NESTED_LISTS)) {
    const written = listAt(planner.input.json, path);

    listAt(setup, path).forEach((item, index) => {
      if (written[index]?.[nested] !== undefined) return;

      draft ??= wholeSetup(planner.caller);
      item[nested] = listAt(draft, path).find(({ code }) => code === item.code)?.[nested] ?? [];
    });
  }
}

function readSetup(planner: ImportPlanner): Setup | undefined {
  try {
    return parse(setupSchema, planner.input.json);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;

    for (const { path, text } of error.problems)
      planner.tell("refused", () => ({ title: path, text }));
    return undefined;
  }
}

/** A rule that was written without an id takes that of the rule it stands for. */
function withRuleIds(setup: Setup, draft: Setup): Setup {
  const ids = new Map(draft.rules.map((rule) => [rulePlace(rule), rule.id]));

  return {
    ...setup,
    rules: setup.rules.map((rule) => ({
      ...rule,
      id: rule.id ?? ids.get(rulePlace(rule)) ?? rulePlace(rule),
    })),
  };
}

/** No file can make an item seeded, or one that is seeded free to edit. */
function withOwnership(item: Item, before: Item | undefined, shipped: Item | undefined): Item {
  if (!("seeded" in item.value)) return item;

  const [now, was] = [ownershipOf(item), ownershipOf(before)];
  const isAdopted = was.sample && !now.sample && !now.seeded;
  const isAlways = item.kind === "condition" && item.value.code === ALWAYS;

  const seeded =
    isAlways || (before ? was.seeded && !isAdopted : now.seeded && ownershipOf(shipped).seeded);
  return { ...item, value: { ...item.value, seeded } } as Item;
}

function putItems(planner: ImportPlanner, revision: Revision, setup: Setup): void {
  const shipped = itemsOf(seedSetup());
  const entries = entriesOfSetup(setup);

  for (const {
    item: [key, item],
  } of repeats(entries, ([each]) => each)) {
    planner.tell("refused", () => ({
      title: pathOfItem(setup, item),
      text: `The file has ${key} twice.`,
    }));
  }

  for (const [key, item] of entries) {
    const owned = withOwnership(item, planner.named.items.get(key), shipped.get(key));

    revision.account(revision.put(owned));
    if (!ownershipOf(owned).seeded) revision.unprotect(key);
  }

  for (const { code } of setup.entities) {
    if (!revision.find("condition", code, ALWAYS))
      revision.put({ kind: "condition", value: alwaysCondition(code) });
  }
}

/** A list that the file has is the whole list. Seeded items stay, unless they are the sample's. */
function removeItems(
  planner: ImportPlanner,
  revision: Revision,
  hasList: (list: string) => boolean,
): void {
  const { items } = planner.named;

  for (const [key, item] of items) {
    const { seeded, sample } = ownershipOf(item);
    if (revision.changes.has(key) || !hasList(listHolding(kindOf(item))) || (seeded && !sample))
      continue;

    for (const each of [key, ...(wholeOf(item) ? [] : membersOf(items, key))]) {
      revision.remove(each);
      revision.unprotect(each);
    }
  }
}

function planLines(planner: ImportPlanner, revised: NamedSetup, lists: PriceList[]): void {
  const report = new Report();

  lists.forEach(({ lines }, index) =>
    lines.forEach((line, at) =>
      checkPriceLine(
        revised.pricing.book,
        line,
        report.at("pricing", "priceLists", index, "lines", at),
      ),
    ),
  );
  for (const { path, text } of report.problems)
    planner.tell("refused", () => ({ title: path, text }));

  mergeLines(
    planner,
    revised,
    {
      incoming: lists.flatMap(({ code, lines }) =>
        lines.map(({ id, ...line }) => ({ value: { ...line, list: code } })),
      ),
      stored: storedLinesOf(
        planner.caller.db,
        lists.map(({ code }) => code),
      ),
      identity: ({ list, product, uom, startDate }) =>
        joinKeys(list, product.attribute, String(product.value), uom, startDate),
      isSame: ({ id, ...stored }, line) => isSamePriceLine(stored, line),
    },
    true,
  );
}

export const setupKind: Kind = {
  code: "setup",
  name: "The whole setup",
  group: "Setup",
  help: "JSON, as exported here. The draft becomes what the file has: a list in it is the whole list, and a list that it leaves out is left alone.",
  lands: "draft",
  sample: "setup.json",
  layouts: [],

  plan(planner) {
    const read = readSetup(planner);
    if (!read) return;

    keepNestedLists(planner, read);

    const setup = withRuleIds(read, planner.named.setup);
    const hasList = (list: string): boolean => valueAtPath(planner.input.json, list) !== undefined;
    const revision = new Revision(planner);

    putItems(planner, revision, setup);
    removeItems(planner, revision, hasList);

    if (!hasList("pricing.priceLists")) return void revision.finish();

    const revised = revision.finish(compileBook(setup.pricing).ownLines);
    if (revised) planLines(planner, revised, setup.pricing.priceLists);
  },
};
