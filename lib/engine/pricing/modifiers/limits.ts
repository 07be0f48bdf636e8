import { currencyDecimals } from "../../model/currencies";
import type { LimitUse } from "../../model/data";
import { Decimal, greatest, ONE, toText, ZERO } from "../../model/decimal";
import { changesPrice, isGivenOnce, type Limit } from "../../model/pricing/modifiers";
import { valuesOf } from "../facts";
import type { Line, Run } from "../order";
import type { Candidate } from "./contest";

/** The key that a limit's balances are kept under. */
export function limitKey(list: string, modifier: string, limit: string): string {
  return JSON.stringify([list, modifier, limit]);
}

/** The balance of a limit. A limit per customer, say, has an account for each customer. */
interface Account extends Omit<LimitUse, "amount"> {
  /** What other orders have left. */
  opening: Decimal;
  taken: Decimal;
}

export interface Balance {
  limit: Limit;
  /** What is left before this line. */
  left: Decimal;
}

/** What one order takes from the limits, on top of what other orders have taken. */
export class Ledger {
  private readonly accounts = new Map<string, Account>();
  private readonly entries = new Map<Line, [Account, Decimal][]>();

  constructor(
    private readonly run: Run,
    private readonly orderId: string | undefined,
  ) {}

  get uses(): LimitUse[] {
    return [...this.accounts.values()]
      .filter(({ taken }) => taken.gt(ZERO))
      .map(({ limit, value, taken }) => ({ limit, value, amount: toText(taken) }));
  }

  private accountOf(line: Line, { list, modifier }: Candidate, limit: Limit): Account {
    const key = limitKey(list.code, modifier.code, limit.code);
    const value = String(valuesOf(line.facts, limit.each ?? "")[0] ?? "");

    const account = this.accounts.get(key + value) ?? {
      limit: key,
      value,
      taken: ZERO,
      opening: Decimal(limit.amount).minus(
        this.run.call.data.store?.limitUsed(key, value, this.orderId) ?? 0,
      ),
    };

    this.accounts.set(key + value, account);
    return account;
  }

  /** The balances that a line draws on. A credit, or a line of no quantity, draws on none. */
  private balances(line: Line, candidate: Candidate): (Balance & { account: Account })[] {
    const { modifier } = candidate;
    if (line.signedQuantity.lte(ZERO)) return [];

    // An order uses a modifier for all its lines once, but each line's own lump sum is a use.
    const isOneUse =
      modifier.level !== "line" && (modifier.method !== "lumpSum" || isGivenOnce(modifier));

    return modifier.limits.flatMap((limit) => {
      const account = this.accountOf(line, candidate, limit);
      if (limit.basis === "uses" && isOneUse && account.taken.gt(ZERO)) return [];

      // Less than a whole use, or than the currency's smallest unit, cannot be given.
      const places = { uses: 0, quantity: 20, amount: currencyDecimals(this.run.currency) };
      const left = greatest(ZERO, account.opening.minus(account.taken));

      return { limit, account, left: left.round(places[limit.basis], Decimal.roundDown) };
    });
  }

  /** The hard limit that has least left for this line, of one basis. */
  tightest(line: Line, candidate: Candidate, basis: Limit["basis"]): Balance | undefined {
    return this.balances(line, candidate)
      .filter(({ limit }) => limit.enforcement === "hard" && limit.basis === basis)
      .sort((a, b) => a.left.cmp(b.left))[0];
  }

  /** The hard limit that has nothing left for this line, if there is one. */
  exhausted(line: Line, candidate: Candidate): Limit | undefined {
    return this.balances(line, candidate).find(
      ({ limit, left }) => limit.enforcement === "hard" && left.eq(ZERO),
    )?.limit;
  }

  /**
   * Charges a line's benefit to the modifier's limits. Returns the soft limits that are now
   * exceeded.
   */
  take(line: Line, candidate: Candidate, given: Record<"quantity" | "amount", Decimal>): Limit[] {
    if (line.manualPrice && changesPrice(candidate.modifier)) return [];

    return this.balances(line, candidate).flatMap(({ limit, account, left }) => {
      const amount = { ...given, uses: ONE }[limit.basis];

      account.taken = account.taken.plus(amount);
      this.entries.set(line, [...(this.entries.get(line) ?? []), [account, amount]]);
      return limit.enforcement === "soft" && amount.gt(left) ? limit : [];
    });
  }

  /** A line that ends up without a price has taken nothing. */
  giveBack(line: Line): void {
    for (const [account, amount] of this.entries.get(line) ?? [])
      account.taken = account.taken.minus(amount);

    this.entries.delete(line);
  }
}
