import type { DefaultedRecord } from "../defaulting/default-record";
import type { Catalog } from "../model/catalog";
import type { Context } from "../model/context";
import { findRecord } from "../model/data";
import { KEEP_ENTERED_VALUES, profileValue } from "../model/profiles";
import { describePath, describeValue, type Vocabulary } from "../model/wording";
import type { Reached } from "./cascade";
import { isEntered } from "./origins";
import type { Part } from "./parts";

export function keepsEnteredValues(catalog: Catalog, context: Context): boolean {
  const profile = catalog.profiles.get(KEEP_ENTERED_VALUES);
  return profile !== undefined && profileValue(profile, context) === true;
}

/** Pins what was entered, but not what the request resets, or changes on all lines. */
export function pinEnteredValues({ change, previousOrigins }: Part, reached: Reached): void {
  for (const [attribute, origin] of previousOrigins) {
    const isMeantToGo = change.redefault.includes(attribute) || reached.has(attribute);
    if (isEntered(origin) && !isMeantToGo) change.pinned.push(attribute);
  }
}

export function noteReplacedValues(catalog: Catalog, record: DefaultedRecord, part: Part): void {
  const words: Vocabulary = {
    catalog,
    recordName: (object, key) => findRecord(record.call.records, object, key)?.name,
  };

  for (const [attribute, [trigger]] of record.cleared ?? []) {
    const [entered, now] = [part.change.previous?.[attribute.slot], record.row[attribute.slot]];

    // Without a trigger, the request asked for it to be reset.
    if (!trigger || now === entered || !isEntered(part.previousOrigins.get(attribute))) continue;

    record.messages.push({
      code: "ENTERED_VALUE_REPLACED",
      attribute: attribute.code,
      text:
        `${attribute.name} was entered as ${describeValue(words, attribute, entered)}. ` +
        `The change to ${describePath(catalog, record.entity, trigger)} ` +
        (now === null ? "cleared it." : "replaced it."),
    });
  }
}
