import type { Place } from "@/lib/services/draft/describe-item";

export type Params = Record<string, string | number | undefined>;

export function hrefOf(path: string, params: Params = {}): string {
  const given = Object.entries(params).filter(([, value]) => value !== undefined && value !== "");
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return query ? `${path}?${query}` : path;
}

/** The screen on which an item of the setup is edited, with that item selected. */
export function placeHref({ kind, entity, attribute, code }: Place): string {
  switch (kind) {
    case "attribute":
      return hrefOf("/attributes", { entity, attribute });
    case "rule":
      return hrefOf("/rules", { entity, attribute, selected: code });
    case "dependency":
      return hrefOf("/dependencies", { entity, attribute });
    case "condition":
      return hrefOf("/conditions", { entity, selected: code });
    case "function":
      return hrefOf("/functions", { selected: code });
    case "profile":
      return hrefOf("/profiles", { selected: code });
  }
}
