import type { SourceOf, SourceType } from "@/lib/engine/model/sources";
import type { SourcePlace, Target } from "@/lib/engine/model/sources/definition";
import { sameType, type Typed } from "@/lib/engine/model/values";
import type { Binding } from "../editing/binding";

/** What the editor of each source type is given. */
export interface SourceProps<Type extends SourceType> extends SourcePlace {
  of: Binding<SourceOf<Type>>;
}

/** Two fields side by side, where there is room. */
export const PAIR = "grid gap-2 @xs/source:grid-cols-2";

/** Whether to offer something as a source. A pricing attribute of plain text can also hold a key. */
export function suits(target: Target, typed: Typed): boolean {
  return (
    sameType(target, typed) ||
    ("context" in target && target.type === "text" && typed.type === "reference")
  );
}
