/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();

  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }

  return groups;
}

/** The duplicates in a list, each with its index and the first item that has the same key. */
export function* repeats<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string | undefined,
): Generator<{ item: Item; index: number; first: Item }> {
  const seen = new Map<string, Item>();

  for (const [index, item] of items.entries()) {
    const key = keyOf(item);
    if (key === undefined) continue;

    const first = seen.get(key);
    if (first) yield { item, index, first };
    else seen.set(key, item);
  }
}

/** Everything that `next` leads to from `start`, each with the step it was first reached from. */
export function reachable<Node>(
  start: Node,
  next: (node: Node) => Iterable<Node>,
): Map<Node, Node> {
  const cameFrom = new Map<Node, Node>();
  const queue = [start];

  for (const node of queue) {
    for (const neighbour of next(node)) {
      if (cameFrom.has(neighbour)) continue;
      cameFrom.set(neighbour, node);
      queue.push(neighbour);
    }
  }

  return cameFrom;
}

/** One text for several keys, any of which may be left out. */
export function joinKeys(...parts: (string | undefined)[]): string {
  return JSON.stringify(parts);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Deep equality of plain data. It is quick where the two share most of their parts. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;

  const entries = Object.entries(a);

  return (
    Array.isArray(a) === Array.isArray(b) &&
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => key in b && isEqual(value, (b as Record<string, unknown>)[key]))
  );
}
