import { joinKeys } from "../../model/collections";
import { Decimal, greatest, least, sum, ZERO } from "../../model/decimal";
import type { Share } from "../../model/promising/supply-chain";
import { beforeAllocation } from "../hooks";
import type { Run } from "../run";
import type { Flow, Position } from "./position";

/** How one period looks to one demand class. The last four are running totals. */
export interface ClassPeriod {
  supply: Decimal;
  demand: Decimal;
  /** Its own supply less its own demand. */
  balance: Decimal;
  taken: Decimal;
  given: Decimal;
  /** Its balance after the taking and giving, with what lower priorities have to spare. */
  reach: Decimal;
}

interface Account {
  demandClass?: string;
  fraction: Decimal;
  priority: number;
  balance: Decimal;
}

/** The most specific allocation: for the item in the warehouse, the item, the warehouse, or all. */
export function sharesFor(run: Run, { item, warehouse }: Position): Share[] | undefined {
  const key = joinKeys(item, warehouse);
  const allocation = [
    key,
    joinKeys(item, undefined),
    joinKeys(undefined, warehouse),
    joinKeys(undefined, undefined),
  ]
    .map((each) => run.setup.allocations.get(each))
    .find(Boolean);
  if (!allocation) return undefined;

  const shares =
    run.shares.get(key) ?? beforeAllocation(run, { item, warehouse, classes: allocation.classes });
  run.shares.set(key, shares);
  return shares;
}

/** Highest priority first. What is not allocated serves all other demand, and comes last. */
function openAccounts(shares: Share[]): Account[] {
  const listed = shares
    .toSorted((a, b) => a.priority - b.priority)
    .map((share) => ({ ...share, fraction: Decimal(share.percent).div(100), balance: ZERO }));
  const rest = greatest(ZERO, Decimal(1).minus(sum(listed.map(({ fraction }) => fraction))));

  return [...listed, { fraction: rest, priority: Infinity, balance: ZERO }];
}

/** Lets each class that is short take from those of lower priority, the nearest first. */
function settle(accounts: Account[], own: Account): Pick<ClassPeriod, "taken" | "given" | "reach"> {
  const books = accounts.map((account) => ({ account, left: account.balance }));
  const below = ({ priority }: Account): typeof books =>
    books.filter(({ account }) => account.priority > priority);

  for (const short of books) {
    for (const giver of below(short.account)) {
      const amount = greatest(ZERO, least(short.left.neg(), giver.left));

      short.left = short.left.plus(amount);
      giver.left = giver.left.minus(amount);
    }
  }

  const left = books.find(({ account }) => account === own)?.left ?? ZERO;

  return {
    taken: greatest(ZERO, left.minus(own.balance)),
    given: greatest(ZERO, own.balance.minus(left)),
    reach: sum([left, ...below(own).map((each) => greatest(ZERO, each.left))]),
  };
}

export function allocate(
  shares: Share[],
  flows: Flow[],
  demandClass: string | undefined,
): ClassPeriod[] {
  const accounts = openAccounts(shares);
  const accountOf = (code: string | undefined): Account =>
    accounts.find((each) => each.demandClass === code || each.demandClass === undefined) as Account;
  const own = accountOf(demandClass);

  return flows.map(({ supply, demand }) => {
    for (const account of accounts)
      account.balance = account.balance.plus(supply.times(account.fraction));
    for (const [code, amount] of demand)
      accountOf(code).balance = accountOf(code).balance.minus(amount);

    return {
      supply: supply.times(own.fraction),
      demand: sum([...demand].flatMap(([code, amount]) => (accountOf(code) === own ? amount : []))),
      balance: own.balance,
      ...settle(accounts, own),
    };
  });
}
