import { NET_ORDER_AMOUNT, ORDER_AMOUNT } from "../model/pricing/links";
import { tally } from "./credits";
import { listTotalOf, netTotalOf, type Workings } from "./line-total";
import type { Line, Run, Sourced } from "./order";
import type { Decimal } from "../model/decimal";

/** The two attributes that the engine supplies itself: Order Amount and Net Order Amount. */
export class OrderAmounts {
  /** The header as the credits that stand apart see it. */
  private readonly ofCredits: Sourced;
  private standsApart: (line: Line) => boolean = () => false;

  constructor(
    private readonly run: Run,
    readonly header: Sourced,
    private readonly lines: Line[],
  ) {
    this.ofCredits = { ...header, facts: new Map(header.facts) };
  }

  /** A company may have made an attribute of that code itself, and sourced it in its own way. */
  get suppliesNet(): boolean {
    const method = this.run.requestType.links.get(NET_ORDER_AMOUNT)?.link.method;
    return (method ?? "engine") === "engine";
  }

  /** The header that a line's order-level modifiers are judged on. */
  headerFor(line: Line): Sourced {
    return this.standsApart(line) ? this.ofCredits : this.header;
  }

  supplyListAmount(priced: Workings[]): void {
    const amounts = tally(priced.map(({ line, price }) => [line, listTotalOf(price)]));

    this.standsApart = amounts.standsApart;
    this.supply(ORDER_AMOUNT, amounts.net, amounts.returned);
  }

  supplyNetAmount(priced: Workings[]): void {
    if (!this.suppliesNet) return;

    const { net, returned } = tally(priced.map((each) => [each.line, netTotalOf(each)]));
    this.supply(NET_ORDER_AMOUNT, net, returned);
  }

  private supply(attribute: string, net: Decimal, returned: Decimal): void {
    if (!this.run.pricing.book.attributes.has(attribute)) return;

    const set = ({ facts }: Sourced, amount: Decimal): unknown =>
      facts.set(attribute, { values: [amount.toNumber()], level: "order", method: "engine" });

    set(this.header, net);
    set(this.ofCredits, returned);
    for (const line of this.lines) set(line, this.standsApart(line) ? returned : net);
  }
}
