import type { Context } from "@/lib/engine/model/context";
import { today } from "./environment";
import type { Caller } from "./service";

/** The document's own day, or today, and the actor, unless the preview asks for another day or user. */
export function previewContext(
  { actor }: Caller,
  asked: Partial<Context> = {},
  ownDay?: string,
): Context {
  return { ...asked, today: asked.today ?? ownDay ?? today(), user: asked.user ?? actor.id };
}
