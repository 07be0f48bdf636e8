import { nameKey, type Vocabulary } from "@/lib/engine/model/wording";
import type { Caller } from "../core/service";
import type { LoadedSetup } from "../draft/load-draft";
import { recordLookup } from "./live-data";

/** A setup with the means to name the records that it mentions. */
export interface Words extends LoadedSetup, Vocabulary {
  /** Every name looked up so far. */
  names: Map<string, string>;
}

export function wordsFor({ db }: Caller, setup: LoadedSetup): Words {
  const lookup = recordLookup(db);
  const names = new Map<string, string>();

  function recordName(object: string, key: string): string | undefined {
    const name = lookup(object, key)?.name;
    if (name !== undefined) names.set(nameKey(object, key), name);
    return name;
  }

  return { ...setup, names, recordName };
}
