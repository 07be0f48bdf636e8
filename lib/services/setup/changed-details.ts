import type { ChangedValue } from "@/db/schema/audit";
import { isEmpty } from "@/lib/engine/model/values";
import { changedRows } from "./changed-rows";
import { comparable } from "./differences";
import type { Item } from "./items";
import { describeItem } from "./kinds";
import type { NamedSetup } from "./named-setup";

export interface ChangedDetail {
  label: string;
  live: string;
  draft: string;
}

const MOST_DETAILS = 20;

/** "startDate" as "Start Date", and "CURRENCY" as "Currency". */
function labelOf(name: string): string {
  const named = name.replace(/([a-z])([A-Z])/g, "$1 $2").replaceAll("_", " ");
  return named.toLowerCase().replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

const isNested = (value: unknown): value is object => typeof value === "object" && value !== null;

/** Flattens a nested value into labelled texts, such as "Limits 1 › Amount". */
function leavesOf(label: string, value: unknown): [string, string][] {
  if (Array.isArray(value)) {
    return value.some(isNested)
      ? value.flatMap((each, index) => leavesOf(`${label} ${index + 1}`, each))
      : leavesOf(label, value.join(", "));
  }

  if (isNested(value))
    return Object.entries(value).flatMap(([name, each]) =>
      leavesOf(`${label} › ${labelOf(name)}`, each),
    );
  if (typeof value === "boolean") return [[label, value ? "Yes" : "No"]];

  return isEmpty(value) ? [] : [[label, String(value)]];
}

/** The fields in which two values differ, where there is no wording for them. */
export function changedLeaves(before: unknown, after: unknown): ChangedValue[] {
  const [was, is] = [new Map(leavesOf("", before)), new Map(leavesOf("", after))];

  return [...new Set([...was.keys(), ...is.keys()])]
    .filter((label) => was.get(label) !== is.get(label))
    .slice(0, MOST_DETAILS)
    .map((label) => ({
      label: label.replace(/^ ›? ?/, ""),
      before: before ? (was.get(label) ?? "None") : undefined,
      after: after ? (is.get(label) ?? "None") : undefined,
    }));
}

/** An item before and after a change, for the audit log. */
export function itemChanges(
  named: { before: NamedSetup; after: NamedSetup },
  before: Item | undefined,
  after: Item | undefined,
): ChangedValue[] {
  const sentences = {
    label: "",
    before: before && describeItem(named.before, before).detail,
    after: after && describeItem(named.after, after).detail,
  };
  const details = before && after ? changedDetails(named.after, before, after) : [];
  const rows = changedRows(
    { live: named.before, draft: named.after },
    { live: before, draft: after },
  );

  return [
    ...(sentences.before === sentences.after ? [] : [sentences]),
    ...details.map(({ label, live, draft }) => ({ label, before: live, after: draft })),
    ...(rows?.first ?? []).map(({ live, draft }) => ({
      label: "Row",
      before: live,
      after: draft ?? "Deleted",
    })),
  ];
}

/** What differs in an item and does not show in its sentence, so that a review misses nothing. */
export function changedDetails(named: NamedSetup, live: Item, draft: Item): ChangedDetail[] {
  const [before, after]: Record<string, unknown>[] = [
    { ...comparable(live) },
    { ...comparable(draft) },
  ];
  const sentence = describeItem(named, { ...draft, value: after } as Item).detail;

  function detailsOf(name: string): ChangedDetail[] {
    const [was, is] = [
      new Map(leavesOf(labelOf(name), before?.[name])),
      new Map(leavesOf(labelOf(name), after?.[name])),
    ];
    const labels = [...new Set([...was.keys(), ...is.keys()])].filter(
      (label) => was.get(label) !== is.get(label),
    );
    if (labels.length === 0) return [];

    const undone = { ...draft, value: { ...after, [name]: before?.[name] } } as Item;
    if (describeItem(named, undone).detail !== sentence) return [];

    return labels.map((label) => ({
      label,
      live: was.get(label) ?? "None",
      draft: is.get(label) ?? "None",
    }));
  }

  // A lookup table's rows are compared one by one elsewhere.
  const names = Object.keys({ ...before, ...after }).filter((name) => name !== "rows");
  return names.flatMap(detailsOf).slice(0, MOST_DETAILS);
}
