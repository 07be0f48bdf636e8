import { foldText } from "./wording";

// What a search finds, in every list: in the browser, on the server and in the database.

/** Letters that have no accent to take off, each with what people type for it. */
export const PLAIN_LETTERS: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ı: "i",
  ς: "σ",
};

const SPECIAL_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join("")}]`, "g");

/** Each word costs the database a pass over the list. */
const MOST_WORDS = 10;

/** A text as a search compares it. Unlike an import, it takes "Masse" for "Maße". */
export function searchText(text: string): string {
  return foldText(text).replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

export function searchTerms(search = ""): string[] {
  return searchText(search).split(" ").filter(Boolean).slice(0, MOST_WORDS);
}

/** Whether every word of a search is somewhere in the texts, whatever its case or accents. */
export function matchesSearch(search = "", ...texts: (string | undefined)[]): boolean {
  if (!search) return true;

  const whole = searchText(texts.join(" "));
  return searchTerms(search).every((word) => whole.includes(word));
}
