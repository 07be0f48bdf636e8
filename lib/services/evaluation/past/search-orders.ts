import { and, desc, gte, lte, or, sql, type SQL } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { records } from "@/db/schema/data";
import { pastDocuments } from "@/db/schema/scenarios";
import { isDay } from "@/lib/engine/model/values";
import { describeDay, describeValue } from "@/lib/engine/model/wording";
import { hrefOf } from "@/lib/href";
import { countRows, readPage, type Page } from "../../core/paging";
import { inFolded, inText, matching, type SearchPlace } from "../../core/search";
import { defineQuery } from "../../core/service";
import type { NamedPlace } from "../../setup/list-places";
import { loadDraft } from "../../setup/load-draft";
import { withNames } from "../../setup/named-setup";
import type { PastDocument } from "./past-documents";
import { formatRecorded, recordedAmounts } from "./recorded-amounts";

const PAGE_SIZE = 25;
const MOST_JUMPS = 6;

/** A word that is in more names than this narrows nothing, and is only looked for as it stands. */
const MOST_KEYS = 40;

export interface OrderRow {
  id: number;
  name: string;
  href: string;
  day?: string;
  customer?: string;
  lines: number;
  total?: string;
  /** For a recorded call: the release that answered it. */
  release?: number;
}

function previewHref({ id, release }: Pick<PastDocument, "id" | "release">): string {
  return hrefOf("/preview", { past: id, setup: release ? "live" : undefined });
}

/** A document holds keys, and people search for names. */
function inNamedRecords(db: Database): SearchPlace {
  return (word) => {
    const named = db
      .selectDistinct({ key: records.key })
      .from(records)
      .where(inFolded(records.folded)(word))
      .limit(MOST_KEYS + 1)
      .all();
    const keys = named.length > MOST_KEYS ? [] : named;

    return or(
      ...keys.map(
        ({ key }) => sql`instr(${pastDocuments.content}, ${`:${JSON.stringify(key)}`}) > 0`,
      ),
    );
  };
}

type Filter = Partial<Record<"search" | "from" | "to" | "page", string>>;

function whereOf(db: Database, { search, from, to }: Filter): SQL | undefined {
  const { name, content, day } = pastDocuments;

  return and(
    matching(search, inText(db, name), inText(db, content), inNamedRecords(db)),
    isDay(from) ? gte(day, from) : undefined,
    isDay(to) ? lte(day, to) : undefined,
  );
}

/** Past documents that have every word in their number or in any value, latest first. */
export const searchOrders = defineQuery((caller, filter: Filter): Page<OrderRow> => {
  const { db } = caller;
  const named = withNames(caller, loadDraft(caller));
  const where = whereOf(db, filter);

  // The order with that very number comes before those that merely mention it.
  const byNumber = matching(filter.search, inText(db, pastDocuments.name));
  const order = [
    ...(byNumber ? [desc(byNumber)] : []),
    desc(pastDocuments.day),
    desc(pastDocuments.id),
  ];

  const query = db
    .select()
    .from(pastDocuments)
    .where(where)
    .orderBy(...order);
  const page = readPage(query, countRows(db, pastDocuments, where), filter.page, PAGE_SIZE);

  const rows = page.rows.map((document): OrderRow => {
    const { id, name, day, content, release } = document;
    const { CUSTOMER } = content.header.values;
    const { total } = recordedAmounts(content);

    return {
      id,
      name,
      href: previewHref(document),
      lines: content.lines.length,
      day: day ? describeDay(day) : undefined,
      customer: CUSTOMER
        ? describeValue(named, { type: "reference", object: "CUSTOMER" }, CUSTOMER)
        : undefined,
      total: total && formatRecorded(total),
      release: release ?? undefined,
    };
  });

  return { ...page, rows };
});

/** For Ctrl-K: the documents with that number, and a way to search all their values. */
export const findOrders = defineQuery(({ db }, search: string): NamedPlace[] => {
  const { id, name, release } = pastDocuments;
  const group = "Past Orders";

  const found = db
    .select({ id, name, release })
    .from(pastDocuments)
    .where(matching(search, inText(db, name)))
    .orderBy(sql`length(${name})`)
    .limit(MOST_JUMPS)
    .all();

  return [
    ...found.map((each) => ({ title: each.name, group, href: previewHref(each) })),
    {
      title: "Search all past orders for this",
      key: search,
      group,
      href: hrefOf("/past-orders", { view: "orders", search }),
    },
  ];
});
