import type { Origin } from "@/lib/engine/defaulting/result";
import { reachable } from "@/lib/engine/model/collections";
import { isSameAmount } from "@/lib/engine/model/decimal";
import type { Adjustment, PricedLine } from "@/lib/engine/pricing/result";
import type { Caller } from "../../core/service";
import { differences, type Difference } from "../../setup/differences";
import { keyOf } from "../../setup/items";
import { describeItem, keysUsedBy, kindOf } from "../../setup/kinds";
import type { NamedSetup } from "../../setup/named-setup";

/** A change in the draft that is responsible for a difference. */
export interface Cause {
  title: string;
  href?: string;
}

/** Finds, among the changes that are not live, the one behind a value that differs. */
export class Causes {
  private readonly changed: Map<string, Difference>;
  private readonly found = new Map<string, Cause | undefined>();

  constructor(
    caller: Caller,
    private readonly named: { live: NamedSetup; draft: NamedSetup },
  ) {
    this.changed = new Map(differences(caller).map((each) => [each.key, each]));
  }

  ofAttribute(
    entity: string,
    attribute: string,
    origins: (Origin | undefined)[],
  ): Cause | undefined {
    const used = origins.flatMap((origin) => {
      if (origin?.kind === "substituted")
        return [
          keyOf("modifier", origin.list, origin.modifier),
          keyOf("modifierList", origin.list),
        ];
      return origin?.kind === "defaulted" ? keyOf("rule", origin.rule.id ?? "") : [];
    });

    // A rule can also matter by no longer applying, and then it is the origin on neither side.
    const others = [...this.changed.values()].flatMap(({ key, item }) =>
      item.kind === "rule" && item.value.entity === entity && item.value.attribute === attribute
        ? key
        : [],
    );
    const switched = this.named.draft.catalog.entities.get(entity)?.enabledBy;

    return this.firstChanged([...used, ...others, keyOf("profile", switched ?? "")]);
  }

  /** `hasMoved` tells that a value of the line differs, which alone can move a price. */
  ofPrice(
    live: PricedLine | undefined,
    draft: PricedLine | undefined,
    { isFreight, hasMoved }: { isFreight: boolean; hasMoved: boolean },
  ): Cause | undefined {
    const [before = [], after = []] = [live, draft].map((line) =>
      line?.adjustments.filter(
        ({ type, amount }) => (type === "freight") === isFreight && !isSameAmount(amount, "0"),
      ),
    );
    const isOnBothSides = (each: Adjustment): boolean =>
      [before, after].every((side) =>
        side.some(
          ({ list, modifier, amount }) =>
            list === each.list && modifier === each.modifier && isSameAmount(amount, each.amount),
        ),
      );

    const modifiers = [...after, ...before]
      .filter((each) => !isOnBothSides(each))
      .flatMap(({ list, modifier }) => [
        keyOf("modifier", list, modifier),
        keyOf("modifierList", list),
      ]);

    const isRepriced = !isFreight && !isSameAmount(live?.listPrice, draft?.listPrice);
    const isByList = isRepriced && (!hasMoved || live?.priceList === draft?.priceList);
    const byList =
      isByList &&
      this.firstChanged([draft, live].map((line) => keyOf("priceList", line?.priceList ?? "")));
    if (byList) return byList;

    const byModifier = this.firstChanged(modifiers);
    return byModifier && isRepriced
      ? { ...byModifier, title: `${byModifier.title}, together with a change of list price` }
      : byModifier;
  }

  ofDates(): Cause | undefined {
    const [only, another] = [...this.changed.values()].filter(
      ({ item }) => kindOf(item).area === "promising",
    );
    return another ? { title: "Changes to the availability setup" } : only && this.describe(only);
  }

  /** Many documents ask the same. */
  private firstChanged(keys: string[]): Cause | undefined {
    const question = keys.join("\n");
    if (!this.found.has(question)) this.found.set(question, this.search(keys));

    return this.found.get(question);
  }

  /** One of these that changed, else something changed that they use, such as a condition. */
  private search(keys: string[]): Cause | undefined {
    const uses = (key: string): string[] =>
      [this.named.draft, this.named.live].flatMap((named) => {
        const item = named.items.get(key);
        const links =
          item?.kind === "pricingAttribute" ? named.setup.pricing.transactionEntities : [];
        const attribute = key.slice(keyOf("pricingAttribute").length);

        return item
          ? [...keysUsedBy(item, named), ...links.map(({ code }) => keyOf("link", code, attribute))]
          : [];
      });

    const reached = reachable("", (key) => (key === "" ? keys : uses(key)));
    const difference = [...reached.keys()].map((key) => this.changed.get(key)).find(Boolean);
    return difference && this.describe(difference);
  }

  private describe({ item, draft }: Difference): Cause {
    const { title, href, detail } = describeItem(draft ? this.named.draft : this.named.live, item);
    const which = item.kind === "rule" ? `, ${detail.split(":")[0]}` : "";

    return { title: `The ${kindOf(item).label} ${title}${which}`, href };
  }
}
