import type { CatalogEntity, CatalogLists } from "@/lib/engine/model/catalog";
import type { Application } from "@/lib/engine/model/dictionary";
import { today } from "../core/environment";
import { defineQuery, type Caller } from "../core/service";
import { currentChoices, type PricingChoices } from "./current-choices";
import { recordsOf } from "./kinds";
import { loadDraft, type LoadedSetup } from "./load-draft";
import { namesOf, withNames, type NamedSetup, type RecordKey } from "./named-setup";

/** What a screen needs to offer choices and to read codes back as names. */
export interface CatalogView extends CatalogLists {
  applications: Application[];
  /** The names of the records that the screen starts out showing, by `nameKey`. */
  names: [string, string][];
  today: string;
  pricing: PricingChoices;
}

/** What a screen shows: items of the draft, and any records that those do not mention. */
interface Shown {
  rows?: { key: string }[];
  records?: RecordKey[];
}

export function catalogView(
  caller: Caller,
  named: NamedSetup,
  { rows = [], records = [] }: Shown = {},
): CatalogView {
  const { applications, objects, entities, profiles, functions, lookupTables } = named.setup;
  const items = rows.flatMap(({ key }) => named.items.get(key) ?? []);

  return {
    applications,
    objects,
    entities,
    profiles,
    functions,
    // A picker needs to know of a table, but not what is in it.
    lookupTables: lookupTables.map((table) => ({ ...table, rows: [] })),
    promising: { calendars: named.setup.promising.calendars },
    names: namesOf(named, [...items.flatMap((item) => recordsOf(named, item)), ...records]),
    today: today(),
    pricing: currentChoices(caller, named),
  };
}

/** For a screen that needs only the dictionary. */
export const getCatalogView = defineQuery((caller): CatalogView =>
  catalogView(caller, withNames(caller, loadDraft(caller))),
);

/** The entity that a screen was asked for, or else the first. */
export function chosenEntity({ catalog }: LoadedSetup, code: string | undefined): CatalogEntity {
  const [first] = catalog.entities.values();
  const entity = catalog.entities.get(code ?? "") ?? first;

  if (!entity) throw new Error("The setup has no entities.");
  return entity;
}
