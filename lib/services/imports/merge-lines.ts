import { randomUUID } from "node:crypto";
import { inArray } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { priceLines } from "@/db/schema/price-lines";
import { priceLineSchema, type PriceLine } from "@/lib/engine/model/pricing/price-lists";
import { describePrice, describeProduct } from "@/lib/engine/model/pricing/wording";
import { describeDates } from "@/lib/engine/model/wording";
import { recordAudit } from "../core/audit";
import { merge, type Merge } from "../data/merge";
import { keyOf } from "../setup/items";
import { formulaName } from "../setup/kinds/pricing-wording";
import { nextRevision } from "../setup/load-draft";
import type { NamedSetup } from "../setup/named-setup";
import { markPending } from "../setup/price-lines/release-lines";
import { lineWriter, type LineWriter } from "../setup/price-lines/write-lines";
import type { ImportPlanner } from "./planner";

/** A price list line with the list that it is on. */
export type ListedLine = PriceLine & { list: string };

export function storedLinesOf(db: Database, lists: string[]): (ListedLine & { id: string })[] {
  return db
    .select({ id: priceLines.id, list: priceLines.list, line: priceLines.line })
    .from(priceLines)
    .where(inArray(priceLines.list, lists))
    .orderBy(priceLines.list, priceLines.attribute, priceLines.value, priceLines.line)
    .all()
    .map(({ id, list, line }) => ({ ...line, id, list }));
}

type LineMerge = Pick<
  Merge<ListedLine, ListedLine & { id: string }>,
  "incoming" | "stored" | "identity" | "isSame" | "isNear" | "whyNot"
>;

/** Merges lines into the draft's price lists. `named` is the draft as it will be. */
export function mergeLines(
  planner: ImportPlanner,
  named: NamedSetup,
  plan: LineMerge,
  removes: boolean,
): void {
  const { caller } = planner;
  const touched = new Set<string>();
  const listName = (list: string): string =>
    (named.pricing.book.priceLists.get(list) ?? planner.named.pricing.book.priceLists.get(list))
      ?.name ?? list;

  // Made on first use, as an import that changes no line must not move the draft's revision.
  let writer: LineWriter | undefined;

  function writerFor(list: string): LineWriter {
    touched.add(list);
    return (writer ??= lineWriter(caller.db, nextRevision(caller.db, ["pricing"])));
  }

  merge(planner, {
    ...plan,
    title: (line) => `${describeProduct(named, line.product)} on ${listName(line.list)}`,
    detail: (line) =>
      describePrice(line, 0, formulaName(named, line.formula)) +
      (describeDates(line) && `, ${describeDates(line)}`),

    put: ({ list, ...line }, before) =>
      writerFor(list).put(list, before?.id ?? randomUUID(), priceLineSchema.parse(line)),
    remove: removes && (({ list, id }) => writerFor(list).remove(id)),
  });

  planner.queue(() => {
    for (const list of touched) {
      markPending(caller.db, list);
      recordAudit(caller, {
        subject: keyOf("priceList", list),
        summary: `Imported lines of the price list ${listName(list)}`,
      });
    }
  });
}
