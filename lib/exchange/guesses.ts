import { quote } from "@/lib/engine/model/values";
import type { Matched } from "./columns";

export interface Guess {
  /** Whether the column that it is read as is only a guess. */
  isGuess?: boolean;
  /** The name of the column that it may be, if it is left out until someone says so. */
  resembles?: string;
}

export function guessAt({ columns, guesses }: Matched, position: number): Guess {
  const guess = guesses[position];
  if (!guess) return {};

  return columns[position] ? { isGuess: true } : { resembles: guess.name };
}

/** Names every guess, so that none is made, or passed over, in silence. */
export function guessNotices({ headings, columns, guesses }: Matched): string[] {
  const pairs = (isRead: boolean, word: string): string =>
    headings
      .flatMap((heading, position) => {
        const guess = guesses[position];
        return guess && Boolean(columns[position]) === isRead
          ? `${quote(heading)} ${word} ${guess.name}`
          : [];
      })
      .join(", ");

  const [read, leftOut] = [pairs(true, "as"), pairs(false, "may be")];

  return [
    read && `Read on a guess: ${read}. Check that this is right.`,
    leftOut &&
      `Not imported, as Orderwright is not sure: ${leftOut}. To import such a column, say what it holds.`,
  ].filter(Boolean);
}
