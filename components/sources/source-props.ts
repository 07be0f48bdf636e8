import type { SourceOf, SourceType } from "@/lib/engine/sources";
import type { SourcePlace } from "@/lib/engine/sources/definition";

/** What the editor of each source type is given. */
export interface SourceProps<Type extends SourceType> extends SourcePlace {
  source: SourceOf<Type>;
  errorAt: (field: string) => string | undefined;
  onChange: (source: SourceOf<Type>) => void;
}

/** Two fields side by side, where there is room. */
export const PAIR = "grid gap-2 @xs/source:grid-cols-2";
