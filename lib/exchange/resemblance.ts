import { foldText } from "@/lib/engine/model/wording";

// How other systems head what a column holds: CustomerID for Customer, orderqty for Ordered Quantity.

const SAME_MEANING: [RegExp, string][] = [
  [/qty/, "quantity"],
  [/product/, "item"],
  [/vendor/, "supplier"],
  [/ordered/, "order"],
  [/shipping|shipment/, "ship"],
  [/unitmeasure|unitofmeasure|uom/, "unit"],
  [/kilograms?/, "kg"],
];

const IDENTIFIER = /(?:id|code|key|no|num|number|name)$/;

/** What a database notes about a row for itself. */
const BOOKKEEPING = /modified|created|creation|update|guid/;

/** Shorter names, such as To, are the end of too many words. */
const SHORTEST_ENDING = 4;

/** Closer than any ending, which counts by its length. */
const SAME_STEM = 1000;

interface Known {
  name: string;
  aliases?: string[];
  type?: string;
}

function wordsOf(text: string): string[] {
  return foldText(text)
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word && word !== "in");
}

function joined(words: string[]): string {
  return SAME_MEANING.reduce((text, [from, to]) => text.replace(from, to), words.join(""));
}

/** Two words may come either way round: Date Ordered, and OrderDate. */
function spellingsOf({ name, aliases = [] }: Known): string[] {
  return [name, ...aliases]
    .map(wordsOf)
    .flatMap((words) => (words.length === 2 ? [words, words.toReversed()] : [words]))
    .map(joined);
}

/** Without the word that says how a value is given. An ID is never an amount or a date. */
function stemOf(text: string, type: Known["type"]): string {
  if (type === "boolean") return text.replace(/flag$/, "");
  return type === "number" || type === "date" ? text : text.replace(IDENTIFIER, "");
}

/** For each heading, how much it is like the column: 0 if not at all, and more the closer it is. */
export function resemblances(headings: string[], column: Known): number[] {
  const spellings = spellingsOf(column);
  const stems = spellings.map((each) => stemOf(each, column.type)).filter(Boolean);

  return headings.map((heading, position) => {
    const text = joined(wordsOf(heading.slice(0, 200)));
    const stem = stemOf(text, column.type);

    if (!stem || BOOKKEEPING.test(text)) return 0;
    if (stems.includes(stem)) return SAME_STEM;

    // A table starts with its own key, whatever it calls its rows: BusinessEntityID.
    const isOwnKey = position === 0 && stem !== text && spellings.includes(text.slice(stem.length));
    const endings = stems.filter((each) => each.length >= SHORTEST_ENDING && stem.endsWith(each));

    return Math.max(Number(isOwnKey), ...endings.map((each) => each.length));
  });
}
