import { groupBy } from "../../model/collections";
import { unchanged, unitConversion } from "../../model/conversion";
import { toText, type Decimal } from "../../model/decimal";
import { isGivenOnce } from "../../model/pricing/modifiers";
import { unitName } from "../../model/pricing/wording";
import type { ListedModifier } from "../compile/modifier-index";
import { tally } from "../credits";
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
import type { Workings } from "../line-total";
import { situationOf, type Run, type Sourced } from "../order";
import type { OrderAmounts } from "../order-amounts";
import { benefitOf } from "./benefit";
import { partsOfSum } from "./spread";

type Judged = [listed: ListedModifier, eligibility: Eligibility];

/** A line that qualifies for a modifier. */
interface Member {
  workings: Workings;
  listed: ListedModifier;
  matched: string[];
  /** In the modifier's unit. */
  quantity: Decimal;
}

export function checkModifier(
  situation: Situation,
  currency: string | null,
  { list, modifier }: ListedModifier,
): Eligibility {
  if (!modifier.enabled) return refusal(() => "It is disabled.");

  for (const [subject, own] of [
    ["Its list", list.currency],
    ["It", modifier.currency],
  ]) {
    if (own && currency && own !== currency)
      return refusal(() => `${subject} is for ${own}, and the order is in ${currency}.`);
  }

  return allOf(
    () => checkProduct(situation, modifier.product),
    () => checkList(situation, list),
    () => checkQualified(situation, modifier),
  );
}

/** A line's quantity in a modifier's unit, or why it has none. */
function quantityFor(run: Run, { line, price }: Workings, uom?: string): Decimal | string {
  if (uom === undefined) return price.volume;

  const ordered = line.uom ?? price.priceLine?.uom;
  const convert = ordered ? unitConversion(run.call.data, ordered, uom, line.item) : unchanged;

  return (
    convert?.(line.quantity) ??
    `Its unit is ${unitName(run.words, uom)}, and no factor converts ${unitName(run.words, ordered ?? "")} to that.`
  );
}

function membersOf(run: Run, workings: Workings, judged: Judged[]): Member[] {
  return judged
    .sort(([a], [b]) => a.rank - b.rank)
    .flatMap(([listed, eligibility]) => {
      const refuse = (why: () => string): [] => {
        workings.contest.note(listed, "notEligible", why);
        return [];
      };
      if ("why" in eligibility) return refuse(eligibility.why);

      const quantity = quantityFor(run, workings, listed.modifier.uom);
      if (typeof quantity === "string") return refuse(() => quantity);

      return { workings, listed, matched: eligibility.matched, quantity };
    });
}

/** Makes a modifier a candidate of lines whose volume counts together. */
function enter(run: Run, listed: ListedModifier, together: Member[]): void {
  const { modifier } = listed;
  const members = together.map(({ workings }) => workings.line);
  const volumes =
    modifier.level !== "line" && tally(together.map((each) => [each.workings.line, each.quantity]));
  const partOf =
    isGivenOnce(modifier) &&
    partsOfSum(
      modifier,
      together.map(({ workings }) => workings),
    );

  for (const { workings, matched, quantity } of together) {
    const { line, contest } = workings;
    const volume = volumes ? volumes[volumes.standsApart(line) ? "returned" : "net"] : quantity;
    const precedence = precedenceOf(run.pricing.book, modifier.precedence, matched);

    const entry = { precedence, quantity, volume, members, ...listed };
    const benefit = benefitOf(run, workings, entry);
    const part = partOf ? partOf(workings) : undefined;

    if (!benefit)
      contest.note(
        entry,
        "notEligible",
        () => `A volume of ${toText(volume)} is in none of its tiers.`,
      );
    else if (typeof part === "string") contest.note(entry, "notEligible", () => part);
    else contest.candidates.push({ part, benefit, ...entry });
  }
}

/** Finds by index the modifiers that each line qualifies for, among those whose turn it is. */
export function qualify(
  run: Run,
  amounts: OrderAmounts,
  lines: Workings[],
  isDue: (listed: ListedModifier) => boolean,
): void {
  const { orderModifiers, lineModifiers } = run.pricing.book;

  function judge(subject: Sourced, found: ListedModifier[]): Judged[] {
    const situation = situationOf(run, subject);
    return found
      .filter(isDue)
      .map((listed) => [listed, checkModifier(situation, run.currency, listed)]);
  }

  const isTerms = ([{ modifier }]: Judged): boolean => modifier.type === "terms";
  const forOrder = judge(amounts.header, orderModifiers(amounts.header.facts));
  let forCredits: Judged[] | undefined;

  // The order has one set of terms, so those are judged alike for all its lines.
  function forOrderOf(header: Sourced): Judged[] {
    if (header === amounts.header) return forOrder;

    return (forCredits ??= [
      ...forOrder.filter(isTerms),
      ...judge(header, orderModifiers(header.facts)).filter((each) => !isTerms(each)),
    ]);
  }

  const members = lines.flatMap((workings) => {
    const { line } = workings;
    const own = judge(line, lineModifiers(line.facts));
    return membersOf(run, workings, [...forOrderOf(amounts.headerFor(line)), ...own]);
  });

  for (const [listed, all] of groupBy(members, (member) => member.listed)) {
    if (listed.modifier.level === "line") all.forEach((member) => enter(run, listed, [member]));
    else enter(run, listed, all);
  }
}
