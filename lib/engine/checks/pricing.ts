import { groupTests } from "../model/conditions";
import { unevenTiers } from "../model/pricing/breaks";
import { NET_ORDER_AMOUNT } from "../model/pricing/links";
import { makesNetAmount, type Modifier } from "../model/pricing/modifiers";
import { EVERY_CASE, type Qualifier } from "../model/pricing/qualifiers";
import { attributeName, describeProduct, describeQualifiers } from "../model/pricing/wording";
import { isEmpty } from "../model/values";
import { listWording } from "../model/wording";
import { mappingChecklist } from "../pricing/mapping/checklist";
import { attributesUsedBy, type User } from "../pricing/usage";
import type { Checked, Finding, SetupRow } from "./finding";
import { mightHold, type Claim } from "./possible";

/** A function or a caller can give a list, and then two tests may each match another of its values. */
function hasOneValue({ setup }: Checked, attribute: string): boolean {
  return setup.pricing.links
    .filter((link) => link.attribute === attribute)
    .every(
      ({ method, rules }) =>
        method === "engine" ||
        (method === "mapping" && rules.every(({ source }) => source.type !== "function")),
    );
}

function claimsOf({ attribute, operator, value, from, to }: Qualifier): Claim[] {
  if (operator !== "between") return [{ attribute, operator, value }];

  const ends: Claim[] = [
    { attribute, operator: ">=", value: from },
    { attribute, operator: "<=", value: to },
  ];
  return ends.filter((end) => !isEmpty(end.value));
}

function* checkQualifiers(
  checked: Checked,
  place: SetupRow,
  qualifiers: Qualifier[],
  lead = "",
): Generator<Finding> {
  const always = qualifiers.filter(({ group }) => group === EVERY_CASE);
  const groups = groupTests(qualifiers.filter(({ group }) => group !== EVERY_CASE));

  for (const group of groups.length > 0 ? groups : [[]]) {
    const together = [...always, ...group];
    if (
      together.length < 2 ||
      mightHold(
        together.filter(({ attribute }) => hasOneValue(checked, attribute)).flatMap(claimsOf),
      )
    )
      continue;

    const text = `${lead}No order can match all of this: ${describeQualifiers(checked, together)}. To accept either of two values, put them in different groups.`;
    yield { code: "CANNOT_MATCH", severity: "warning", place, text };
  }
}

function* checkLine(
  checked: Checked,
  place: SetupRow,
  line: Pick<User, "qualifiers"> & { breaks?: { tiers: Parameters<typeof unevenTiers>[0] } },
  lead = "",
): Generator<Finding> {
  yield* checkQualifiers(checked, place, line.qualifiers ?? [], lead);

  for (const text of unevenTiers(line.breaks?.tiers ?? []))
    yield { code: "UNEVEN_BREAKS", severity: "warning", place, text: lead + text };
}

function* checkDiscount(
  place: SetupRow,
  { type, method, value, breaks, formula }: Modifier,
): Generator<Finding> {
  if (type !== "discount" || formula !== undefined) return;
  const amounts = (breaks?.tiers ?? [{ value }]).map((each) => Number(each.value));

  const oddity =
    (method === "percent" &&
      amounts.some((each) => each > 100) &&
      "more than 100 percent, which is more than the whole price") ||
    (amounts.some((each) => each < 0) &&
      (method === "newPrice"
        ? "a new price below zero"
        : "a negative discount, which raises the price"));

  if (oddity)
    yield { code: "ODD_DISCOUNT", severity: "warning", place, text: `It gives ${oddity}.` };
}

/** Such a qualifier passes nothing, as the amount is not known when it is judged. */
function* checkNetAmount(checked: Checked, place: SetupRow, users: User[]): Generator<Finding> {
  const links = checked.setup.pricing.links.filter((link) => link.attribute === NET_ORDER_AMOUNT);

  if (links.some(({ method }) => method !== "engine")) return;
  if (!attributesUsedBy(checked.pricing.book, users).includes(NET_ORDER_AMOUNT)) return;

  const text =
    "It uses Net Order Amount, which is known only after list prices and the discounts and surcharges of lines. Use Order Amount, or a modifier at order level.";
  yield { code: "CANNOT_MATCH", severity: "warning", place, text };
}

/** For each request type that sees the list, whether the attributes that are used get a value. */
function* checkMapped(
  checked: Checked,
  place: SetupRow,
  user: User,
  sourceSystem: string,
): Generator<Finding> {
  const types = [...checked.pricing.requestTypes].filter(([, { sourceSystems }]) =>
    sourceSystems.has(sourceSystem),
  );

  for (const attribute of new Set(attributesUsedBy(checked.pricing.book, [user]))) {
    const without = types.flatMap(([code, { links, type }]) => {
      const link = links.get(attribute)?.link;
      const facts = { requestTypes: [code], isUsed: true, mapsOnlyUsed: false };
      return link &&
        (link.method !== "mapping" || mappingChecklist(link, facts).every(({ met }) => met))
        ? []
        : type.description
          ? `${code} (${type.description})`
          : code;
    });
    if (without.length === 0) continue;

    const text = `It uses ${attributeName(checked, attribute)}, which no rule maps for ${listWording(without)}. Map it under Attribute Linking.`;
    yield { code: "NOT_MAPPED", severity: "warning", place, text };
  }
}

export function* checkPricing(checked: Checked): Generator<Finding> {
  const { qualifierGroups, formulas, priceLists, modifierLists } = checked.setup.pricing;

  for (const value of qualifierGroups)
    yield* checkQualifiers(checked, { kind: "qualifierGroup", value }, value.qualifiers);

  for (const value of formulas) {
    for (const { qualifiers } of value.steps.flatMap((step) =>
      step.type === "factorList" ? step.factors : [],
    ))
      yield* checkQualifiers(checked, { kind: "formula", value }, qualifiers);
  }

  for (const value of priceLists.filter(({ active }) => active)) {
    const place = { kind: "priceList", value } as const;

    yield* checkQualifiers(checked, place, value.qualifiers);
    yield* checkMapped(checked, place, value, value.sourceSystem);
    yield* checkNetAmount(checked, place, [value]);
    for (const line of checked.pricing.lines.withBreaksOrQualifiers(value.code))
      yield* checkLine(checked, place, line, `${describeProduct(checked, line.product)}: `);
  }

  for (const list of modifierLists.filter(({ active }) => active)) {
    yield* checkQualifiers(checked, { kind: "modifierList", value: list }, list.qualifiers);
    yield* checkMapped(checked, { kind: "modifierList", value: list }, list, list.sourceSystem);

    for (const value of list.lines.filter(({ enabled }) => enabled)) {
      const place = { kind: "modifier", owner: list.code, value } as const;

      yield* checkLine(checked, place, value);
      yield* checkDiscount(place, value);
      if (makesNetAmount(value)) yield* checkNetAmount(checked, place, [list, value]);
      yield* checkMapped(checked, place, value, list.sourceSystem);
    }
  }
}
