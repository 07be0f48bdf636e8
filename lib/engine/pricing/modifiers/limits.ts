import type { LimitUse } from "../../model/data";
import type { Limit } from "../../model/pricing/modifiers";
import { describeLimit } from "../../model/pricing/wording";
import { Decimal, greatest, least, ONE, toText, ZERO } from "../../model/decimal";
import { valuesOf } from "../facts";
import type { Line, Run } from "../order";
import type { Candidate } from "./qualify";

/** The key that a limit's balances are kept under. */
export function limitKey(list: string, modifier: string, limit: string): string {
  return JSON.stringify([list, modifier, limit]);
}

interface Account {
  limit: Limit;
  use: Omit<LimitUse, "amount">;
  id: string;
  /** What is left before this line. */
  balance: Decimal;
  /** An order uses a modifier for the order, or for a group of its lines, once. */
  isCounted: boolean;
}

/** What one order takes from the limits, on top of what other orders have taken. */
export class Ledger {
  private taken = new Map<string, { use: Account["use"]; amount: Decimal }>();

  constructor(
    private readonly run: Run,
    private readonly orderId: string | undefined,
  ) {}

  get uses(): LimitUse[] {
    return [...this.taken.values()].map(({ use, amount }) => ({ ...use, amount: toText(amount) }));
  }

  /** Runs the pricing of one line. If that fails, the line has taken nothing. */
  forLine<Result>(work: () => Result): Result {
    const before = new Map(this.taken);

    try {
      return work();
    } catch (error) {
      this.taken = before;
      throw error;
    }
  }

  private accounts(line: Line, { list, modifier }: Candidate): Account[] {
    return modifier.limits.map((limit) => {
      const use = {
        limit: limitKey(list.code, modifier.code, limit.code),
        value: String(valuesOf(line.facts, limit.each ?? "")[0] ?? ""),
      };
      const id = use.limit + use.value;
      const own = this.taken.get(id)?.amount;
      const others = this.run.call.data.store?.limitUsed(use.limit, use.value, this.orderId) ?? 0;

      const balance = greatest(
        ZERO,
        Decimal(limit.amount)
          .minus(others)
          .minus(own ?? 0),
      );
      return {
        limit,
        use,
        id,
        balance,
        isCounted: limit.basis === "uses" && modifier.level !== "line" && own !== undefined,
      };
    });
  }

  /** The hard limit that has nothing left for this line, if there is one. */
  exhausted(line: Line, candidate: Candidate): Limit | undefined {
    const isSpent = ({ limit, balance }: Account): boolean =>
      limit.basis === "uses" ? balance.lt(1) : balance.eq(0);
    return this.accounts(line, candidate).find(
      (each) => each.limit.enforcement === "hard" && !each.isCounted && isSpent(each),
    )?.limit;
  }

  /** Takes a benefit out of its limits, and gives what is left of it. */
  take(line: Line, candidate: Candidate, benefit: Decimal): Decimal {
    // A return, or a line of no quantity, is no new claim on a limit.
    const accounts =
      line.sign > 0 ? this.accounts(line, candidate).filter((each) => !each.isCounted) : [];
    const { modifier } = candidate;
    let given = { uses: ONE, quantity: line.quantity, amount: benefit.abs() };

    const flag = (code: "LIMIT_REACHED" | "LIMIT_EXCEEDED", limit: Limit, deed: string): void => {
      line.messages.push({
        code,
        modifier: modifier.code,
        text: `${modifier.name} ${deed} its ${describeLimit(this.run.words, limit)}.`,
      });
    };

    for (const { limit, balance } of accounts) {
      const wanted = given[limit.basis];
      if (limit.enforcement === "soft" || wanted.lte(balance)) continue;

      const cut = (amount: Decimal): Decimal => least(amount, amount.times(balance).div(wanted));
      given = { ...given, quantity: cut(given.quantity), amount: cut(given.amount) };
      flag("LIMIT_REACHED", limit, "was cut to the balance of");
    }

    for (const { limit, use, id, balance } of accounts) {
      if (limit.enforcement === "soft" && given[limit.basis].gt(balance))
        flag("LIMIT_EXCEEDED", limit, "was given, though it goes past");
      this.taken.set(id, { use, amount: given[limit.basis].plus(this.taken.get(id)?.amount ?? 0) });
    }

    return benefit.lt(0) ? given.amount.neg() : given.amount;
  }
}
