import { groupBy } from "../model/collections";
import { ENGINE_ATTRIBUTES } from "../model/pricing/links";
import type { Modifier, ModifierList } from "../model/pricing/modifiers";
import { attributesUsedBy } from "../pricing/usage";
import type { Checked, Finding, SetupRow } from "./finding";

const CURRENCY = "MODLIST.CURRENCY";

/** Whether a modifier names money, which is never converted, and no qualifier says whose. */
function hasBareAmounts(
  { pricing: { book } }: Checked,
  list: ModifierList,
  modifier: Modifier,
): boolean {
  const { type, method, formula, limits, currency } = modifier;
  const attributes = attributesUsedBy(book, [list, modifier]);
  if (currency !== undefined || attributes.includes(CURRENCY)) return false;

  // The list price comes to a formula in the order's currency.
  const followsPrice = book.formulas
    .get(formula ?? "")
    ?.steps.some((step) => step.type === "listPrice");

  return (
    (type !== "terms" && method !== "percent" && !followsPrice) ||
    limits.some(({ basis }) => basis === "amount") ||
    attributes.some((code) => ENGINE_ATTRIBUTES.includes(code))
  );
}

/** The currency of most price lists. */
function usualCurrency({ setup }: Checked): string | undefined {
  const active = setup.pricing.priceLists.filter((list) => list.active);
  const lists = [...groupBy(active, ({ currency }) => currency)];

  return lists.sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

export function* checkCurrencies(checked: Checked): Generator<Finding> {
  const currency = usualCurrency(checked);

  const finding = (place: SetupRow, row: SetupRow, text: string): Finding => ({
    code: "NO_CURRENCY",
    severity: "warning",
    place,
    text: `${text} The same number is used in every currency: 50 is 50 dollars, 50 pounds or 50 yen.`,
    ...(currency && { fix: { label: `Apply in ${currency} only`, row } }),
  });

  for (const list of checked.setup.pricing.modifierLists) {
    if (!list.active || list.currency !== undefined) continue;

    const bare = list.lines.filter((each) => each.enabled && hasBareAmounts(checked, list, each));

    if (bare.length > 1 && bare.length === list.lines.length) {
      yield finding(
        { kind: "modifierList", value: list },
        { kind: "modifierList", value: { ...list, currency, lines: [] } },
        "The modifiers of this list have amounts, and the list has no currency.",
      );
      continue;
    }

    // A currency on the list would take its percents away from the orders in other currencies.
    for (const value of bare) {
      const place = { kind: "modifier", owner: list.code, value } as const;

      yield finding(
        place,
        { ...place, value: { ...value, currency } },
        "This modifier has an amount, and neither it nor its list has a currency.",
      );
    }
  }
}
