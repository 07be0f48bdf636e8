import type { DataObject } from "@/lib/engine/model/dictionary";
import { byName } from "@/lib/engine/model/wording";
import { setupRecords } from "@/lib/engine/pricing/setup-records";
import { refuse } from "../../core/result";
import type { LoadedSetup } from "../../setup/load-draft";

/** Price lists and the like are setup, and have screens of their own. */
function isSetup({ setup }: LoadedSetup, { code }: DataObject): boolean {
  return setupRecords(setup.pricing, code) !== undefined;
}

/** The objects whose records are data, by name. */
export function recordObjects(setup: LoadedSetup): DataObject[] {
  return setup.setup.objects.filter((object) => !isSetup(setup, object)).sort(byName);
}

export function requireOwnRecords(setup: LoadedSetup, object: DataObject): void {
  if (isSetup(setup, object))
    refuse("NOT_AVAILABLE", "", `The records of ${object.name} are set up under Pricing.`);
}

/** The object that a screen was asked for, or else Customer. */
export function chosenObject(setup: LoadedSetup, code: string | undefined): DataObject {
  const objects = recordObjects(setup);
  const object =
    objects.find((each) => each.code === code) ?? objects.find((each) => each.code === "CUSTOMER");
  if (!object) throw new Error("The setup has no object Customer.");

  return object;
}
