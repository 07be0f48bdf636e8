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

/** The most specific allocation: the item's, its family's, or any item's, here or else anywhere. */
function findShares(run: Run, { item, warehouse }: Position): Share[] | undefined {
  const { allocations, familyOf } = run.setup;

  const allocation = [item, familyOf.get(item)?.item, undefined]
    .flatMap((each) => [joinKeys(each, warehouse), joinKeys(each, undefined)])
    .map((each) => allocations.get(each))
    .find(Boolean);

  return allocation && beforeAllocation(run, { item, warehouse, classes: allocation.classes });
}

export function sharesFor(run: Run, position: Position): Share[] | undefined {
  if (!run.shares.has(position)) run.shares.set(position, findShares(run, position));
  return run.shares.get(position);
}

/** Highest priority first. What is not allocated serves all other demand, and comes last. */
function openAccounts(shares: Share[]): Account[] {
  const listed = shares
    .toSorted((a, b) => a.priority - b.priority)
    .map((share) => ({ fraction: Decimal(share.percent).div(100), balance: ZERO, ...share }));
  const rest = greatest(ZERO, Decimal(1).minus(sum(listed.map(({ fraction }) => fraction))));

  return [...listed, { fraction: rest, priority: Infinity, balance: ZERO }];
}

/** A class that the allocation does not list belongs to the last account. */
function accountOf(accounts: Account[], code: string | undefined): Account {
  return accounts.find(
    ({ demandClass }) => demandClass === code || demandClass === undefined,
  ) as Account;
}

function post(accounts: Account[], { supply, demand }: Flow): void {
  for (const account of accounts)
    account.balance = account.balance.plus(supply.times(account.fraction));

  for (const [code, amount] of demand) {
    const account = accountOf(accounts, code);
    account.balance = account.balance.minus(amount);
  }
}

/** The accounts once each that is short has taken from those of lower priority, the nearest first. */
function settle(accounts: Account[]): Account[] {
  const settled = accounts.map((account) => ({ ...account }));

  for (const short of settled) {
    for (const giver of settled.filter(({ priority }) => priority > short.priority)) {
      const amount = greatest(ZERO, least(short.balance.neg(), giver.balance));

      short.balance = short.balance.plus(amount);
      giver.balance = giver.balance.minus(amount);
    }
  }

  return settled;
}

/** The part of each supply that a demand class gets, from 0 to 1. */
export function fractionOf(shares: Share[], demandClass: string | undefined): Decimal {
  return accountOf(openAccounts(shares), demandClass).fraction;
}

export function allocate(
  shares: Share[],
  flows: Flow[],
  demandClass: string | undefined,
): ClassPeriod[] {
  const accounts = openAccounts(shares);
  const own = accountOf(accounts, demandClass);

  return flows.map((flow) => {
    post(accounts, flow);

    const settled = settle(accounts);
    const left = accountOf(settled, demandClass).balance;
    const lower = settled.filter(({ priority }) => priority > own.priority);

    return {
      supply: flow.supply.times(own.fraction),
      demand: sum(
        [...flow.demand].flatMap(([code, amount]) =>
          accountOf(accounts, code) === own ? amount : [],
        ),
      ),
      balance: own.balance,
      taken: greatest(ZERO, left.minus(own.balance)),
      given: greatest(ZERO, own.balance.minus(left)),
      reach: sum([left, ...lower.map(({ balance }) => greatest(ZERO, balance))]),
    };
  });
}

/** How much each class is short of by each period. Without shares, all demand is one class. */
export function shortfalls(shares: Share[], flows: Flow[]): Flow["demand"][] {
  const accounts = openAccounts(shares);

  return flows.map((flow) => {
    post(accounts, flow);
    return new Map(
      settle(accounts).map((each) => [each.demandClass, greatest(ZERO, each.balance.neg())]),
    );
  });
}
