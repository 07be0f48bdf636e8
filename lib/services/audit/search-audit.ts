import { and, count, desc, or } from "drizzle-orm";
import { auditEntries } from "@/db/schema/audit";
import { describeMoment } from "../core/environment";
import { clampPage, type Page } from "../core/paging";
import { defineQuery } from "../core/service";
import { contains, searchTerms } from "../records/search-records";
import type { Activity } from "./queries";

const PAGE_SIZE = 30;

/** Entries whose summary or author has every word, newest first. */
export const searchAudit = defineQuery(
  ({ db }, params: { search?: string; page?: string }): Page<Activity> => {
    const { id, at, actorName, summary } = auditEntries;
    const where = and(
      ...searchTerms(params.search).map((word) =>
        or(contains(summary, word), contains(actorName, word)),
      ),
    );

    const total = db.select({ total: count() }).from(auditEntries).where(where).get()?.total ?? 0;
    const page = clampPage(params.page, total, PAGE_SIZE);
    const rows = db
      .select({ id, at, by: actorName, summary })
      .from(auditEntries)
      .where(where)
      .orderBy(desc(id))
      .limit(PAGE_SIZE)
      .offset((page - 1) * PAGE_SIZE)
      .all();

    return {
      rows: rows.map((row) => ({ ...row, at: describeMoment(row.at) })),
      page,
      pageSize: PAGE_SIZE,
      total,
    };
  },
);
