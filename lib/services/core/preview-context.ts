import type { Context } from "@/lib/engine/model/context";
import { today } from "./environment";
import type { Caller } from "./service";

/** Today and the actor, unless the preview asks for another day or user. */
export function previewContext({ actor }: Caller, asked: Partial<Context> = {}): Context {
  return { ...asked, today: asked.today ?? today(), user: asked.user ?? actor.id };
}
