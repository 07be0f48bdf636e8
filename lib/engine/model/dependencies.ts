import { z } from "zod";
import { choiceSchema, ownershipShape } from "./common";

export const dependencySchema = z.strictObject({
  entity: choiceSchema("an entity"),
  trigger: choiceSchema("a trigger attribute"),
  dependent: choiceSchema("a dependent attribute"),
  /** The dependency holds only while this attribute has a value. */
  when: z.string().optional(),
  enabled: z.boolean().default(true),
  ...ownershipShape,
  /** Shipped, but not one of Oracle Quoting's predefined pairs. */
  addition: z.boolean().default(false),
});

export type Dependency = z.output<typeof dependencySchema>;
