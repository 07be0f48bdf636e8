import type { CatalogEntity, CatalogLists } from "@/lib/engine/model/catalog";
import type { Application } from "@/lib/engine/model/dictionary";
import { today } from "../core/environment";
import type { Caller } from "../core/service";
import { currentChoices, type PricingChoices } from "./current-choices";
import type { LoadedSetup } from "./load-draft";
import type { NamedSetup } from "./named-setup";

/** What a screen needs to offer choices and to read codes back as names. */
export interface CatalogView extends CatalogLists {
  applications: Application[];
  /** The names of the records that the screen starts out showing, by `nameKey`. */
  names: [string, string][];
  today: string;
  pricing: PricingChoices;
}

/** Call it last: it hands over the names that describing the screen's rows has looked up. */
export function catalogView(caller: Caller, named: NamedSetup): CatalogView {
  const { setup, names } = named;
  const { applications, objects, entities, profiles, functions, lookupTables } = setup;
  return {
    applications,
    objects,
    entities,
    profiles,
    functions,
    // A picker needs to know of a table, but not what is in it.
    lookupTables: lookupTables.map((table) => ({ ...table, rows: [] })),
    names: [...names],
    today: today(),
    pricing: currentChoices(caller, named),
  };
}

/** The entity that a screen was asked for, or else the first. */
export function chosenEntity({ catalog }: LoadedSetup, code: string | undefined): CatalogEntity {
  const [first] = catalog.entities.values();
  const entity = catalog.entities.get(code ?? "") ?? first;

  if (!entity) throw new Error("The setup has no entities.");
  return entity;
}
