import { sourceSchema } from "@/lib/engine/model/sources";
import { isEmpty } from "@/lib/engine/model/values";

// A setup may hold an empty constant or no source at all, but in a form either is a slip.
export const filledSourceSchema = sourceSchema.refine(
  (source) => source.type !== "constant" || !isEmpty(source.value),
  { path: ["value"], error: "Enter the value, or remove this source." },
);
