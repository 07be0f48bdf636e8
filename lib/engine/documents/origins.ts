import type { Origin } from "../defaulting/result";

export function isEntered(origin: Origin | undefined): boolean {
  return origin?.kind === "entered" || (origin?.kind === "kept" && origin.was === "entered");
}

/** Whether rules gave the value, or left it empty. A value of unknown origin may have been entered. */
export function isFromRules(origin: Origin | undefined): boolean {
  if (origin?.kind === "kept") return origin.was === "defaulted";
  return origin?.kind === "defaulted" || origin?.kind === "cascaded" || origin?.kind === "empty";
}

/**
 * A kept value remembers whether it was entered or defaulted, as the next change treats the two
 * differently.
 */
export function keptFrom(origin: Origin): Origin {
  if (isEntered(origin)) return { kind: "kept", was: "entered" };
  return isFromRules(origin) ? { kind: "kept", was: "defaulted" } : { kind: "kept" };
}
