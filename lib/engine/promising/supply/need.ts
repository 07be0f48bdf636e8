import type { Day } from "../../model/days";
import type { Decimal } from "../../model/decimal";
import type { PegKind } from "../result";

export interface Component {
  item: string;
  /** For one unit of its parent. */
  quantity: Decimal;
}

/** A quantity of an item that must be in a warehouse by a day, in the unit it is stocked in. */
export interface Need {
  item: string;
  warehouse: string;
  quantity: Decimal;
  day: Day;
  demandClass?: string;
  /** What the demand is called in a list of them. */
  reference: string;
  /** Takes the stock whether it is there or not. */
  override: boolean;
  /** For a model: the options chosen, and the item that is stocked with just those. */
  model?: { options: Component[]; configuration?: string };
}

export interface Peg {
  kind: PegKind;
  /** Most pegs are thrown away in the search for a date, so they are worded only on demand. */
  text: () => string;
  day: Day;
  quantity: Decimal;
  isMet: boolean;
  children: Peg[];
}

/** A step that holds if all its parts do. */
export function peg(
  kind: PegKind,
  { day, quantity }: Pick<Need, "day" | "quantity">,
  text: Peg["text"],
  children: Peg[] = [],
): Peg {
  return {
    kind,
    text,
    day,
    quantity,
    children,
    isMet: kind !== "shortage" && children.every(({ isMet }) => isMet),
  };
}

export function pegsOfKind(root: Peg, kind: PegKind): Peg[] {
  return [
    ...(root.kind === kind ? [root] : []),
    ...root.children.flatMap((child) => pegsOfKind(child, kind)),
  ];
}
