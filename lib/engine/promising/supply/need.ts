import type { Day } from "../../model/days";
import type { Decimal } from "../../model/decimal";
import type { PegKind } from "../result";
import type { Capacity } from "./capacity";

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
  /** The unit that the quantity is in, where that is known. */
  unit?: string;
  day: Day;
  demandClass?: string;
  /** What the demand is called in a list of them. */
  reference: string;
  /** Takes the stock whether it is there or not. */
  override: boolean;
  /** For a model: the options chosen, and the item that is stocked with just those. */
  model?: { options: Component[]; configuration?: string };
  /** The steps from the line down to this need, which tell it from others for the same item. */
  path: string;
  /** By path, the needs that are to be met otherwise than they would be at first. */
  detours?: Map<string, Detour>;
  /** Nothing may be made, transferred or bought for it. */
  isStockOnly?: boolean;
}

export interface Detour {
  /** The position of the way to try first. */
  way: number;
  leavesStock: boolean;
}

export interface Peg {
  kind: PegKind;
  /** Most pegs are thrown away in the search for a date, so they are worded only on demand. */
  text: () => string;
  day: Day;
  quantity: Decimal;
  isMet: boolean;
  children: Peg[];
  /** For a demand: what is needed, and the position of the way that covers its shortage. */
  need?: Need;
  way?: number;
  /** The resource or supplier that it takes, or is short of. */
  capacity?: Capacity;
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

/** A peg and all that are under it, each parent before its children. */
export function allPegs(root: Peg, found: Peg[] = []): Peg[] {
  found.push(root);
  for (const child of root.children) allPegs(child, found);
  return found;
}

export function pegsOfKind(root: Peg, kind: PegKind): Peg[] {
  return allPegs(root).filter((each) => each.kind === kind);
}
