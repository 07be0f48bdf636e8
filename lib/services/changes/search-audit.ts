import { and, desc, gte, lt, type SQL } from "drizzle-orm";
import type { Database } from "@/db/connection";
import { auditEntries, type ChangedValue } from "@/db/schema/audit";
import { addDays } from "@/lib/engine/model/days";
import { isDay } from "@/lib/engine/model/values";
import { writeCsv } from "@/lib/exchange/csv";
import type { Activity } from "../core/audit";
import { describeMoment, startOfDay } from "../core/environment";
import { countRows, readPage, type Page } from "../core/paging";
import { refuse } from "../core/result";
import { inText, matching } from "../core/search";
import { defineQuery } from "../core/service";
import { changedLeaves } from "../setup/changed-details";

const PAGE_SIZE = 30;
const MOST_EXPORTED = 50_000;

/** `from` and `to` are days, and both are included. */
type Filter = Partial<Record<"search" | "from" | "to" | "page", string>>;

export interface AuditEntry extends Activity {
  changes: ChangedValue[];
}

export interface AuditScreen extends Page<AuditEntry> {
  mayExport: boolean;
}

function whereOf(db: Database, { search, from, to }: Filter): SQL | undefined {
  const { at, actorName, summary } = auditEntries;

  return and(
    matching(search, inText(db, summary), inText(db, actorName)),
    isDay(from) ? gte(at, startOfDay(from)) : undefined,
    isDay(to) && to < "9999" ? lt(at, startOfDay(addDays(to, 1))) : undefined,
  );
}

function changesOf({ changes, before, after }: typeof auditEntries.$inferSelect): ChangedValue[] {
  return changes ?? changedLeaves(before, after);
}

/** Entries whose summary or author has every word, newest first. */
export const searchAudit = defineQuery(({ db }, filter: Filter): AuditScreen => {
  const where = whereOf(db, filter);
  const query = db.select().from(auditEntries).where(where).orderBy(desc(auditEntries.id));
  const page = readPage(query, countRows(db, auditEntries, where), filter.page, PAGE_SIZE);

  const rows = page.rows.map((row) => ({
    id: row.id,
    at: describeMoment(row.at),
    by: row.actorName,
    summary: row.summary,
    changes: changesOf(row),
  }));

  return { ...page, rows, mayExport: page.total <= MOST_EXPORTED };
});

/** The same entries as CSV, with a row for each value. */
export const exportAudit = defineQuery(({ db }, filter: Filter): string => {
  const where = whereOf(db, filter);

  if (countRows(db, auditEntries, where) > MOST_EXPORTED)
    refuse("TOO_LARGE", "", "An export has at most 50,000 entries. Choose fewer days.");

  const entries = db.select().from(auditEntries).where(where).orderBy(desc(auditEntries.id)).all();

  const rows = entries.flatMap((entry) => {
    const changes = changesOf(entry);

    return (changes.length > 0 ? changes : [{ label: "" }]).map(
      ({ label, before = "", after = "" }) => [
        ...[entry.at, entry.actorName, entry.summary],
        ...[label, before, after],
      ],
    );
  });

  return writeCsv([["When (UTC)", "Who", "What", "Field", "Old Value", "New Value"], ...rows]);
});
