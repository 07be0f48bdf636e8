import type { SamplePart } from "@/db/schema/data";
import { isEntered } from "@/lib/engine/documents/origins";
import type { PartState } from "./document-state";

/** What a person put in: the rest is for the rules to give, each time the sample is opened. */
export function enteredOn({
  values,
  origins,
  pinned,
  attributes,
}: Pick<PartState, "values" | "origins" | "pinned" | "attributes">): SamplePart {
  const entered = Object.entries(origins).flatMap(([code, now]) => {
    const { value, origin } =
      now.kind === "substituted" ? now.before : { value: values[code] ?? null, origin: now };
    const isOwn = pinned.includes(code) || isEntered(origin) || origin.kind === "opportunity";
    return isOwn ? [[code, value] as const] : [];
  });

  return { values: Object.fromEntries(entered), pinned, attributes };
}
