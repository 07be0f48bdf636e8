import { seededRandom, times } from "../measure";

const CUSTOMERS = [
  "HARBOR",
  "QUILLON",
  "OXBOW",
  "PENHALLOW",
  "BRAMBLEWICK",
  "COPPERLEAF",
  "VELDHOEK",
];
const ITEMS = "AS54999 AS61200 CB06000 CM20064 CM30400 DS27040 KT10100 RK42000 SR00100".split(" ");

const random = seededRandom();
const anyOf = (choices: string[]): string | undefined => choices[random(choices.length)];

/** An order of the sample company. No two are alike. */
export function variedOrder(lines: number, more: object = {}): string {
  return JSON.stringify({
    type: "ORDER",
    header: { values: { CUSTOMER: anyOf(CUSTOMERS), PO_NUMBER: `PO ${random(1_000_000)}` } },
    lines: times(lines, (index) => ({
      values: { LINE_NUMBER: index + 1, ITEM: anyOf(ITEMS), QUANTITY: 1 + random(12) },
    })),
    ...more,
  });
}
