import { Decimal, sum } from "../../model/decimal";
import {
  allOf,
  checkList,
  checkProduct,
  checkQualified,
  precedenceOf,
  refusal,
  type Eligibility,
  type Situation,
} from "../eligibility";
import { groupBy } from "../../model/collections";
import { situationOf, type Line, type Run, type Sourced } from "../order";
import type { ModifierReference, ModifierVerdict } from "../result";
import type { ListedModifier } from "./modifier-index";

/** A modifier that a line qualifies for. */
export interface Candidate extends ListedModifier {
  precedence: number;
  /** The lines whose quantities make up its volume: one, or all that qualify. */
  members: Line[];
  volume: Decimal;
}

/** The modifiers of one line on their way to being applied, and what became of those that were not. */
export class Contest {
  candidates: Candidate[] = [];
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
    this.verdicts.push({
      ...referenceTo(listed),
      outcome,
      text: text(),
      ...(related && { relatedLines: related }),
    });
  }

  drop(candidate: Candidate, outcome: ModifierVerdict["outcome"], text: () => string): void {
    this.candidates = this.candidates.filter((each) => each !== candidate);
    this.note(candidate, outcome, text);
  }
}

export function referenceTo({ list, modifier }: ListedModifier): ModifierReference {
  return { list: list.code, modifier: modifier.code, name: modifier.name };
}

export function checkModifier(
  situation: Situation,
  currency: string | null,
  { list, modifier }: ListedModifier,
): Eligibility {
  if (!modifier.enabled) return refusal(() => "It is disabled.");

  if (list.currency && currency && list.currency !== currency) {
    return refusal(() => `Its list is for ${list.currency}, and the order is in ${currency}.`);
  }

  return allOf(
    () => checkProduct(situation, modifier.product),
    () => checkList(situation, list),
    () => checkQualified(situation, modifier),
  );
}

/** Finds by index the modifiers that each line qualifies for. */
export function qualify(run: Run, header: Sourced, lines: Line[]): Map<Line, Contest> {
  const { book } = run.pricing;

  function judge(
    subject: Sourced,
    found: ListedModifier[],
  ): (ListedModifier & { eligibility: Eligibility })[] {
    const situation = situationOf(run, subject);
    return found.map((listed) => ({
      ...listed,
      eligibility: checkModifier(situation, run.currency, listed),
    }));
  }

  const forOrder = judge(header, book.orderModifiers(header.facts));
  const judged = lines.flatMap((line) =>
    [...forOrder, ...judge(line, book.lineModifiers(line.facts))]
      .sort((a, b) => a.rank - b.rank)
      .map((each) => ({ ...each, line })),
  );

  const shared = judged.filter(
    ({ modifier, eligibility }) => modifier.level !== "line" && "matched" in eligibility,
  );
  const groups = new Map(
    [...groupBy(shared, ({ rank }) => rank)].map(([rank, entries]) => {
      const members = entries.map(({ line }) => line);
      return [
        rank,
        { members, volume: sum(members.map(({ quantity, sign }) => quantity.times(sign))).abs() },
      ];
    }),
  );

  const contests = new Map(lines.map((line) => [line, new Contest(run.log !== undefined)]));

  for (const { line, eligibility, ...listed } of judged) {
    const contest = contests.get(line);

    if ("why" in eligibility) {
      contest?.note(listed, "notEligible", eligibility.why);
    } else {
      const precedence = precedenceOf(book, listed.modifier.precedence, eligibility.matched);
      contest?.candidates.push({
        ...listed,
        precedence,
        ...(groups.get(listed.rank) ?? { members: [line], volume: line.quantity }),
      });
    }
  }

  return contests;
}
