import { SEED_SETUP } from "@/db/seed";
import { alwaysCondition } from "@/lib/engine/model/conditions";
import { setupSchema, type Setup } from "@/lib/engine/model/setup";

/** The shipped setup, with the part of it that belongs to the sample company. */
export function seedSetup(): Setup {
  const setup = setupSchema.parse(SEED_SETUP);
  setup.conditions.push(...setup.entities.map(({ code }) => alwaysCondition(code)));
  return setup;
}
