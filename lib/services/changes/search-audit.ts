import { desc } from "drizzle-orm";
import { auditEntries } from "@/db/schema/audit";
import type { Activity } from "../core/audit";
import { describeMoment } from "../core/environment";
import { countRows, readPage, type Page } from "../core/paging";
import { inText, matching } from "../core/search";
import { defineQuery } from "../core/service";

const PAGE_SIZE = 30;

/** Entries whose summary or author has every word, newest first. */
export const searchAudit = defineQuery(
  ({ db }, params: { search?: string; page?: string }): Page<Activity> => {
    const { id, at, actorName, summary } = auditEntries;
    const where = matching(params.search, inText(db, summary), inText(db, actorName));

    const query = db
      .select({ id, at, by: actorName, summary })
      .from(auditEntries)
      .where(where)
      .orderBy(desc(id));
    const page = readPage(query, countRows(db, auditEntries, where), params.page, PAGE_SIZE);

    return { ...page, rows: page.rows.map((row) => ({ ...row, at: describeMoment(row.at) })) };
  },
);
