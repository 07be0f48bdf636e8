import { groupBy } from "../model/collections";
import type { Test } from "../model/conditions";
import { OPERATORS, type OperatorCode } from "../model/operators";
import { isEmpty, type Value } from "../model/values";

// Proves that some tests cannot all hold. The tests' operands cut an attribute's values into ranges:
// 10 and 20 give below 10, 10, between, 20 and above. One value of each range is tried. Attributes are
// taken to be independent, and no range to be empty. That can only hide a contradiction, so a
// contradiction that is found is real.

export interface Claim {
  /** An attribute or a path. */
  attribute: string;
  operator: OperatorCode;
  value?: Value | Value[];
}

/** Ranges say nothing of pieces of text or of two attributes, so each such test may go either way. */
export function claimOf(test: Test): Claim {
  const { attribute, operator, value, other } = test;
  if (other === undefined && !OPERATORS[operator].takesPiece) return test;

  return { attribute: JSON.stringify([attribute, operator, value, other]), operator: "isNotEmpty" };
}

/** A rank among the operands. Even ones are the operands, and odd ones lie between. */
type Trial = number | "empty" | "wrongType";

const MOST_TRIALS = 20_000;

function operandsOf({ value }: Claim): (string | number | boolean)[] {
  return [value].flat().flatMap((each) => (isEmpty(each) ? [] : each));
}

interface Subject {
  trials: Trial[];
  passes: (claim: Claim, trial: Trial) => boolean;
}

function subjectOf(claims: Claim[]): Subject {
  const operands = [...new Set(claims.flatMap(operandsOf))].sort(
    (a, b) => Number(a > b) - Number(a < b),
  );
  const ranks = new Map(operands.map((operand, index) => [operand, 2 * index]));

  return {
    trials: [
      "empty",
      "wrongType",
      ...Array.from({ length: 2 * operands.length + 1 }, (_, index) => index - 1),
    ],

    passes(claim, trial) {
      const { holds, holdsWhenEmpty = false } = OPERATORS[claim.operator];

      if (trial === "empty") return holdsWhenEmpty;
      if (trial === "wrongType") return claim.operator === "isNotEmpty";
      return holds(
        trial,
        operandsOf(claim).map((operand) => ranks.get(operand) ?? 0),
      );
    },
  };
}

/** Whether a group asks for one value where `wanted` asks for another. Most unrelated rules do. */
export function excludes(wanted: Claim[], group: Claim[]): boolean {
  return group.some(
    (theirs) =>
      theirs.operator === "=" &&
      wanted.some(
        ({ attribute, operator, value }) =>
          operator === "=" && attribute === theirs.attribute && value !== theirs.value,
      ),
  );
}

/**
 * Whether all of `wanted` might hold while no group of `rivals` wholly does.
 * If that would take too long to settle, it might.
 */
export function mightHold(wanted: Claim[], rivals: Claim[][] = []): boolean {
  const subjects = [...groupBy([...wanted, ...rivals.flat()], ({ attribute }) => attribute)];
  let tried = 0;

  function search(depth: number, groups: Claim[][]): boolean {
    if (groups.some((group) => group.length === 0)) return false;

    const [attribute, claims] = subjects[depth] ?? [];
    if (!claims || tried > MOST_TRIALS) return true;

    const { trials, passes } = subjectOf(claims);
    const isElsewhere = (claim: Claim): boolean => claim.attribute !== attribute;

    return trials.some((trial) => {
      const stands = (group: Claim[]): boolean =>
        group.every((claim) => isElsewhere(claim) || passes(claim, trial));
      tried++;

      return (
        stands(wanted) &&
        search(
          depth + 1,
          groups.filter(stands).map((group) => group.filter(isElsewhere)),
        )
      );
    });
  }

  return search(0, rivals);
}
