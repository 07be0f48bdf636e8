import type { Attribute } from "./dictionary";

/** The shipped attributes of a header that hold a figure of the whole document. */
const FIGURES = ["LINE_COUNT", "TOTAL_QUANTITY", "ORDER_TOTAL"] as const;

export type FigureCode = (typeof FIGURES)[number];

/** A company's own attribute with such a code is an attribute like any other. */
export function isFigure({ code, seeded }: Pick<Attribute, "code" | "seeded">): boolean {
  return seeded && FIGURES.some((each) => each === code);
}
