import { ownReads } from "../defaulting/compile/compiled";
import { reachable } from "../model/collections";
import { isFigure } from "../model/figures";
import { withSetupRecords } from "../pricing/setup-records";
import type { Runtime } from "../runtime";
import { cluesOf, type Clue } from "./clues";
import {
  fitOf,
  type AttributeHistory,
  type History,
  type AttributeTest,
  type Level,
} from "./history";
import { learn, type Learned, type Verdict } from "./learn";

/** From this share on, an attribute is predicted well enough for others to be read from it. */
const WELL = 0.9;

/** What people enter for want of a rule is worth a rule from this share on. */
const WORTH_A_RULE = 0.7;

export interface SuggestOptions {
  /** What the history was replayed from. */
  isEntered: AttributeTest;
  /** Of those, the ones that are entered only as they have no rule yet. */
  isOpen: AttributeTest;
  isWanted: AttributeTest;
  isCautious: boolean;
  onProgress?: (share: number) => void;
}

export interface Outcome {
  level: Level;
  history: AttributeHistory;
  verdict: Verdict;
  /** The attributes that it reads, and that people have to go on entering. */
  needsEntered: string[];
}

export const isLearned = (verdict: Verdict): verdict is Learned => "steps" in verdict;

const accuracyOf = (verdict: Verdict): number =>
  isLearned(verdict) ? verdict.evidence.right / verdict.evidence.answered : 0;

/** Reading one of these would make a circle of rules, or of dependencies. */
function followersOf({ compiled, attributes }: Level, code: string): Set<string> {
  const readersOf = (read: string): string[] => [
    ...attributes
      .map(({ attribute }) => attribute.code)
      .filter((each) => ownReads(compiled, each).some((one) => one.code === read)),
    ...(compiled.dependencies.get(read) ?? []).map(({ dependent }) => dependent.code),
  ];

  return new Set([code, ...reachable(code, readersOf).keys()]);
}

/** Looks for better rules for each attribute that the history has recorded. The same history gives the same result. */
export function suggest(
  { compiled, data }: Runtime,
  { levels }: History,
  options: SuggestOptions,
): Outcome[] {
  const { catalog } = compiled;
  const records = withSetupRecords(compiled.setup.pricing, data);

  const all = levels.flatMap((level) =>
    level.attributes.map((history) => {
      const address = [level.compiled.entity.code, history.attribute.code] as const;
      const { recorded, matched } = fitOf(level, history);

      return {
        level,
        history,
        recorded,
        key: address.join("."),
        fit: recorded === 0 ? 1 : matched / recorded,
        isEntered: options.isEntered(...address),
        isOpen: options.isOpen(...address),
        isWanted: options.isWanted(...address) && history.attribute.defaultable && recorded > 0,
      };
    }),
  );

  type Entry = (typeof all)[number];

  const entries = new Map(all.map((each) => [each.history, each]));
  const clues = new Map(levels.map((level) => [level, cluesOf(catalog, records, level)]));
  const verdicts = new Map<Entry, Verdict>();
  const [open, ruled] = [
    all.filter((each) => each.isWanted && each.isOpen),
    all.filter((each) => each.isWanted && !each.isEntered),
  ];

  function learnFrom(own: Entry, mayUseOpen: (other: Entry) => boolean): Verdict {
    const { level, history, isEntered } = own;
    const followers = followersOf(level, history.attribute.code);

    function isKnown({ start }: Clue): boolean {
      const other = entries.get(start);
      if (
        !other ||
        isFigure(start.attribute) ||
        (other.level === level && followers.has(start.attribute.code))
      )
        return false;
      if (other.isEntered) return !other.isOpen || mayUseOpen(other);

      // Only the better predicted of two reads the other, so that two suggestions cannot read each other.
      return other.fit >= WELL && (isEntered || other.level !== level || other.fit > own.fit);
    }

    options.onProgress?.(verdicts.size / (open.length + ruled.length));
    return learn({
      catalog,
      records,
      level,
      history,
      isEntered,
      isCautious: options.isCautious,
      clues: clues.get(level)?.filter(isKnown) ?? [],
    });
  }

  // First from what is surely entered, so that a due date is not explained by a ship date and that by the due date.
  for (const own of open)
    verdicts.set(
      own,
      learnFrom(own, () => false),
    );

  const isSettled = (each: Entry): boolean =>
    accuracyOf(verdicts.get(each) ?? { whyNot: "tooFew" }) >= WELL;
  const settled = new Set(open.filter(isSettled));

  for (const own of open.filter((each) => !settled.has(each))) {
    const mayUse = (other: Entry): boolean =>
      settled.has(other) || open.indexOf(other) < open.indexOf(own);
    const hasMore = all.some((other) => other.isOpen && other.recorded > 0 && mayUse(other));
    const verdict = hasMore ? learnFrom(own, mayUse) : verdicts.get(own);

    if (verdict) verdicts.set(own, verdict);
    if (verdict && isLearned(verdict) && accuracyOf(verdict) < WORTH_A_RULE)
      verdicts.set(own, { whyNot: "nothingBetter" });
  }

  for (const own of ruled)
    verdicts.set(
      own,
      learnFrom(own, () => true),
    );

  return [...verdicts].map(([{ level, history }, verdict]) => ({
    level,
    history,
    verdict,
    needsEntered: (isLearned(verdict) ? verdict.reads : [])
      .flatMap((read) => entries.get(read) ?? [])
      .flatMap((each) => (each.isEntered && !settled.has(each) ? each.key : [])),
  }));
}
