import { Parser } from "htmlparser2";

export type Attributes = Record<string, string | undefined>;

/** Elements are named without their prefix, as each program chooses its own. */
export interface Listener {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** The parser slows down with each element that is left open. */
const DEEPEST = 1000;

const withoutPrefix = (name: string): string => name.slice(name.indexOf(":") + 1);

/** An attribute, whatever its prefix. */
export function attribute(attributes: Attributes, name: string): string | undefined {
  for (const key in attributes) if (withoutPrefix(key) === name) return attributes[key];
  return undefined;
}

export function isTrue(value: string | undefined): boolean {
  return value === "1" || value === "true";
}

/** How many rows or columns an attribute stands for. */
export function countOf(value: string | undefined): number {
  return Math.max(1, Math.trunc(Number(value)) || 1);
}

/** Tells a listener of each element as it goes by, so that no document is ever in memory as a tree. */
export async function readMarkup(
  pieces: AsyncIterable<string> | string[],
  listener: Listener,
  language: "xml" | "html" = "xml",
): Promise<void> {
  let depth = 0;

  const parser = new Parser(
    {
      onopentag(name, attributes) {
        if (++depth > DEEPEST) throw new Error("Too many elements are open.");
        listener.open?.(withoutPrefix(name), attributes);
      },
      ontext: (text) => listener.text?.(text),
      onclosetag(name) {
        depth--;
        listener.close?.(withoutPrefix(name));
      },
    },
    { xmlMode: language === "xml" },
  );

  // The parser is not ended, as it would close what is open, and so hide that a file is cut off.
  for await (const piece of pieces) parser.write(piece);
  if (language === "xml" && depth > 0) throw new Error("An element is not closed.");
}
