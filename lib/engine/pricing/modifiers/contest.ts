import type { Decimal } from "../../model/decimal";
import type { ListedModifier } from "../compile/modifier-index";
import type { Line } from "../order";
import type { ModifierReference, ModifierVerdict } from "../result";

/** A modifier that a line qualifies for. */
export interface Candidate extends ListedModifier {
  precedence: number;
  /** The line's quantity, in the modifier's unit. */
  quantity: Decimal;
  /** What its tiers are judged on: that quantity, or the sum of its members'. */
  volume: Decimal;
  /** The lines that qualify together: one, or all of a group or an order. */
  members: Line[];
  /** For a sum that is given once: about how much of it falls on this line, from 0 to 1. */
  part?: Decimal;
  /** The signed change to the whole line, given the line's amount to work on. */
  benefit: (base: Decimal) => Decimal;
}

export function referenceTo({ list, modifier }: ListedModifier): ModifierReference {
  return { list: list.code, modifier: modifier.code, name: modifier.name };
}

/** The modifiers that compete for one line, with the reason why each loser lost. */
export class Contest {
  /** Those that have yet to be settled. */
  candidates: Candidate[] = [];
  readonly winners: Candidate[] = [];
  readonly verdicts: ModifierVerdict[] = [];

  constructor(private readonly isTraced: boolean) {}

  note(
    listed: ListedModifier | Candidate,
    outcome: ModifierVerdict["outcome"],
    text: () => string,
  ): void {
    if (!this.isTraced) return;

    const related =
      "members" in listed &&
      listed.modifier.level === "group" &&
      listed.members.map(({ index }) => index);
    const verdict = Object.assign(referenceTo(listed), { outcome, text: text() });

    this.verdicts.push(related ? Object.assign(verdict, { relatedLines: related }) : verdict);
  }

  drop(candidate: Candidate, outcome: ModifierVerdict["outcome"], text: () => string): void {
    this.candidates = this.candidates.filter((each) => each !== candidate);
    this.note(candidate, outcome, text);
  }
}
