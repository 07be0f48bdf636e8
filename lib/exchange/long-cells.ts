import { MOST_ROWS_ABOVE } from "./limits";
import type { Cell } from "./sheet";
import { spell, spellCharacter, spellEnds } from "./spelling";

// A cell of Excel holds 32,767 characters. A longer text goes on in further columns, at the end of
// its row: the rest of Value is under "Value [part 2]", "Value [part 3]" and so on.

/** With room for what guards a cell's ends, and for an analyst to add to it. */
const PART_LENGTH = 30_000;

const PART_HEADING = /^(.+) \[part (\d+)\]$/s;

function partsOf(text: string): string[] {
  const parts: string[] = [];
  let rest = text;

  while (rest.length > PART_LENGTH) {
    // Between the values of a list if that is near, and never through the middle of a character.
    const most = rest.slice(0, PART_LENGTH).replace(/[\uD800-\uDBFF]$/, "");
    const afterValue = most.lastIndexOf(";") + 1;
    const length = afterValue > PART_LENGTH / 2 ? afterValue : most.length;

    parts.push(rest.slice(0, length));
    rest = rest.slice(length);
  }

  return [...parts, rest].map(spellEnds);
}

/** Headings and rows as they are written to a file: spelled, and with no cell too long for Excel. */
export function fitCells(table: Cell[][]): Cell[][] {
  const [names = [], ...rows] = table.map((row) =>
    row.map((cell) => (typeof cell === "string" ? spell(cell) : cell)),
  );

  // A field may itself be named like a part.
  const headings = names.map((name) => String(name).replace(/\[(?=part \d+\]$)/, spellCharacter));

  // A row that repeats the headings would be passed over, as in a printed report.
  for (const row of rows) {
    if (headings.every((heading, position) => row[position] === heading))
      row[0] = String(row[0]).replace(/^[^\\]/u, spellCharacter);
  }

  for (const [position, heading] of [...headings.entries()]) {
    const start = headings.length;

    for (const row of rows) {
      const cell = row[position];
      if (typeof cell !== "string" || cell.length <= PART_LENGTH) continue;

      partsOf(cell).forEach((part, index) => {
        row[index === 0 ? position : start + index - 1] = part;
        if (index > 0) headings[start + index - 1] = `${heading} [part ${index + 1}]`;
      });
    }
  }

  for (const row of rows) headings.forEach((_, position) => (row[position] ??= ""));
  return [headings, ...rows];
}

/** The columns that go on from another, in order. */
function partColumns(headings: Cell[]): { from: number; to: number }[] {
  return headings
    .map((heading, from) => {
      const [, name, number] = PART_HEADING.exec(String(heading)) ?? [];
      return { from, to: name ? headings.indexOf(name) : -1, number: Number(number) };
    })
    .filter(({ to }) => to >= 0)
    .sort((a, b) => a.number - b.number);
}

/** Puts the parts of each long cell together again, in place, and empties their columns. */
export function joinLongCells(rows: Cell[][]): void {
  const headerRow = rows.slice(0, MOST_ROWS_ABOVE).findIndex((row) => partColumns(row).length > 0);

  for (const { from, to } of partColumns(rows[headerRow] ?? [])) {
    rows.forEach((row, index) => {
      if (index < headerRow || (row[from] ?? "") === "") return;

      if (index > headerRow) row[to] = `${row[to] ?? ""}${row[from]}`;
      row[from] = "";
    });
  }
}
