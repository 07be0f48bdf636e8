import { eq } from "drizzle-orm";
import { z } from "zod";
import { pastDocuments } from "@/db/schema/scenarios";
import type { AttributeTest } from "@/lib/engine/learning/history";
import { isFigure } from "@/lib/engine/model/figures";
import { quote } from "@/lib/engine/model/values";
import { refuse } from "../../core/result";
import { isSameJson } from "../../core/same-json";
import { defineQuery, defineService, type Caller } from "../../core/service";
import { defineSetting } from "../../core/settings";
import { loadDraft, type LoadedSetup } from "../../setup/load-draft";
import { loadLive } from "../../setup/load-live";

/** The attributes that hold a document's own number, and the one that holds its date. */
export const NUMBERS = ["ORDER_NUMBER", "QUOTE_NUMBER"];
export const OWN_DATE = "ORDERED_DATE";

const USUALLY_ENTERED = ["CUSTOMER", ...NUMBERS, OWN_DATE, "ITEM", "QUANTITY", "UOM"];

/** By ENTITY.ATTRIBUTE. */
const choicesSchema = z.record(z.string(), z.boolean());

/** Only what an analyst has chosen is kept, so that the rest follows the rules as they come and go. */
const choices = defineSetting("enteredAttributes", choicesSchema);

const keyOf = (entity: string, attribute: string): string => `${entity}.${attribute}`;

/** A rule in either setup counts, or adding the first rule or removing the last would show no impact. */
function usuallyEntered(caller: Caller): AttributeTest {
  const ruled = new Set(
    [loadDraft(caller), loadLive(caller)]
      .flatMap(({ setup }) => setup.rules)
      .flatMap(({ entity, attribute, enabled }) => (enabled ? keyOf(entity, attribute) : [])),
  );

  return (entity, attribute) =>
    USUALLY_ENTERED.includes(attribute) || !ruled.has(keyOf(entity, attribute));
}

/** Which attributes this company's people enter, and so which recorded values a replay starts from. */
export function enteredByPeople(caller: Caller): AttributeTest {
  const [chosen, isUsual] = [choices.read(caller.db), usuallyEntered(caller)];
  return (entity, attribute) => chosen[keyOf(entity, attribute)] ?? isUsual(entity, attribute);
}

/** Of the entered attributes, those that nobody chose, and that count as entered only for want of a rule. */
export function enteredForWantOfRule(caller: Caller): AttributeTest {
  const [chosen, isUsual] = [choices.read(caller.db), usuallyEntered(caller)];

  return (entity, attribute) =>
    !(keyOf(entity, attribute) in chosen) &&
    !USUALLY_ENTERED.includes(attribute) &&
    isUsual(entity, attribute);
}

/** Settles it for good, whatever rules come and go. `keys` are ENTITY.ATTRIBUTE. */
export function chooseEntered(caller: Caller, entered: string[], notEntered: string): void {
  const { [notEntered]: _, ...chosen } = choices.read(caller.db);
  const after = { ...chosen, ...Object.fromEntries(entered.map((key) => [key, true])) };

  if (!isSameJson(after, choices.read(caller.db)))
    choices.write(caller, after, "Changed which attributes people enter");
}

/**
 * From a list of codes. One that header and line both have means the header's, and LINE.SHIP_TO the line's.
 */
export function attributesCalled(
  { catalog, documentTypes }: LoadedSetup,
  codes: string[],
): AttributeTest {
  const has = (entity = "", attribute = ""): boolean =>
    catalog.entities.get(entity)?.attributesByCode.has(attribute) ?? false;

  const keys = codes.flatMap((text) => {
    const [first = "", second] = text.split(".");
    const found = second
      ? [first].filter((entity) => has(entity, second))
      : documentTypes.flatMap(
          ({ header, line }) => [header, line].find((entity) => has(entity, first)) ?? [],
        );

    if (found.length === 0)
      refuse(
        "UNKNOWN_ATTRIBUTE",
        "",
        `There is no attribute ${quote(text)}. Give its code, such as CUSTOMER or LINE.SHIP_TO.`,
      );
    return found.map((entity) => keyOf(entity, second ?? first));
  });

  return (entity, attribute) => keys.includes(keyOf(entity, attribute));
}

export interface EnteredEntity {
  name: string;
  attributes: { key: string; name: string; isEntered: boolean }[];
}

/** The headers and lines of orders, and of any other document that has recorded values. */
export const getEnteredAttributes = defineQuery((caller): EnteredEntity[] => {
  const { catalog, documentTypes } = loadDraft(caller);
  const isEntered = enteredByPeople(caller);

  const recorded = caller.db
    .selectDistinct({ type: pastDocuments.type })
    .from(pastDocuments)
    .where(eq(pastDocuments.enteredOnly, false))
    .all();

  return documentTypes
    .filter(({ code }) => code === "ORDER" || recorded.some(({ type }) => type === code))
    .flatMap(({ header, line = "" }) => [header, line])
    .flatMap((code) => catalog.entities.get(code) ?? [])
    .map(({ code: entity, name, attributes }) => ({
      name,
      attributes: attributes
        .filter((each) => !isFigure(each))
        .map((each) => ({
          key: keyOf(entity, each.code),
          name: each.name,
          isEntered: isEntered(entity, each.code),
        })),
    }));
});

/** Changes the attributes that are named, and leaves the others. */
export const saveEnteredAttributes = defineService("edit", choicesSchema, (caller, input): null => {
  const { entities } = loadDraft(caller).catalog;
  const chosen = choices.read(caller.db);

  for (const [key, isEntered] of Object.entries(input)) {
    const [entity = "", attribute = ""] = key.split(".");
    if (!entities.get(entity)?.attributesByCode.has(attribute))
      refuse("NOT_FOUND", "", `The dictionary has no attribute ${key}.`);

    chosen[key] = isEntered;
  }

  choices.write(caller, chosen, "Changed which attributes people enter");
  return null;
});
