import { z } from "zod";
import {
  codeSchema,
  descriptionSchema,
  listOf,
  named,
  nameSchema,
  ownershipShape,
  typedShape,
} from "./common";
import type { Context } from "./context";
import { isEmpty, valueSchema, type Value } from "./values";

/** In the order they are searched. */
export const PROFILE_LEVELS = ["user", "responsibility", "application", "site"] as const;
export type ProfileLevel = (typeof PROFILE_LEVELS)[number];

/** The objects whose records name the users and responsibilities that values are set for. */
export const LEVEL_OBJECTS = { user: "USER", responsibility: "RESPONSIBILITY" };

/** The yes/no option under which no trigger clears what was entered on a document. */
export const KEEP_ENTERED_VALUES = "KEEP_ENTERED_VALUES";

export const profileValueSchema = z.strictObject({
  level: z.enum(PROFILE_LEVELS, `The level is one of ${PROFILE_LEVELS.join(", ")}.`),
  /** Which user, responsibility or application. The site level has none. */
  for: z.string().optional(),
  value: valueSchema,
  sample: ownershipShape.sample,
});

export const profileFields = z.strictObject({
  code: codeSchema,
  name: nameSchema.optional(),
  description: descriptionSchema,
  ...typedShape,
  type: typedShape.type.default("text"),
  seeded: ownershipShape.seeded,
  values: listOf(profileValueSchema),
});

export const profileSchema = profileFields.transform(named);

export type ProfileValue = z.output<typeof profileValueSchema>;
export type Profile = z.output<typeof profileSchema>;

/** The value at the most specific level that has one for this context. */
export function profileValue(profile: Profile, context: Context): Value {
  let found: ProfileValue | undefined;

  for (const entry of profile.values) {
    const { level, value } = entry;
    if (isEmpty(value) || (level !== "site" && entry.for !== context[level])) continue;

    if (!found || PROFILE_LEVELS.indexOf(level) < PROFILE_LEVELS.indexOf(found.level))
      found = entry;
  }

  return found?.value ?? null;
}
