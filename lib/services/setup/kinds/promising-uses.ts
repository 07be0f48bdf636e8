import { keyOf, type PromisingItem } from "../items";

/** The keys of the items that a promising item names. */
export function keysUsedByPromisingItem({ kind, value }: PromisingItem): string[] {
  const calendar = "calendar" in value ? [keyOf("calendar", value.calendar ?? "")] : [];

  switch (kind) {
    case "warehouse":
      return [...calendar, keyOf("atpRule", value.rule ?? "")];
    case "bill":
      return [
        keyOf("bill", value.model ?? ""),
        ...value.resources.map(({ resource }) => keyOf("resource", resource)),
      ];
    case "replenishment":
      return value.ways.flatMap((way) => {
        if (way.type === "buy") return keyOf("supplier", way.supplier);
        return way.type === "make" ? keyOf("bill", value.item) : [];
      });
    case "hook":
      return [keyOf("function", value.function)];
    default:
      return calendar;
  }
}
